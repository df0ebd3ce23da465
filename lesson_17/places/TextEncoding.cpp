#include "TextEncoding.h"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cstdint>

namespace earth
{
namespace
{
struct SAccent
{
    char16_t mark;
    std::u16string_view pairs; // each letter, and then the same with the mark
};

constexpr SAccent ACCENTS[] = {
    {u'\u0300', u"AÀEÈIÌOÒUÙaàeèiìoòuùЕЀИЍеѐиѝ"},
    {u'\u0301', u"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźΑΆΕΈΗΉΙΊΟΌΥΎΩΏαάεέηήιίοόυύωώГЃКЌгѓкќ"},
    {u'\u0302', u"AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ"},
    {u'\u0303', u"AÃNÑOÕaãnñoõIĨiĩUŨuũ"},
    {u'\u0304', u"AĀaāEĒeēIĪiīOŌoōUŪuū"},
    {u'\u0306', u"AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуў"},
    {u'\u0307', u"CĊcċEĖeėGĠgġIİZŻzż"},
    {u'\u0308', u"AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії"},
    {u'\u030A', u"AÅaåUŮuů"},
    {u'\u030B', u"OŐoőUŰuű"},
    {u'\u030C', u"CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž"},
    {u'\u0326', u"SȘsșTȚtț"},
    {u'\u0327', u"CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ"},
    {u'\u0328', u"AĄaąEĘeęIĮiįUŲuų"},
};

void AppendUtf8(char32_t code, std::string& text)
{
    const int tail = int(code >= 0x80) + int(code >= 0x800) + int(code >= 0x10000);
    text += char((tail == 0 ? 0 : 0xFF80 >> tail) | code >> 6 * tail);
    for (int i = tail - 1; i >= 0; --i)
    {
        text += char(0x80 | (code >> 6 * i & 0x3F));
    }
}
} // namespace

std::string JoinAccents(std::string text)
{
    // In UTF-8, each of the marks begins with this byte.
    if (text.find('\xCC') == std::string::npos)
    {
        return text;
    }
    for (const SAccent& accent : ACCENTS)
    {
        for (size_t i = 0; i < accent.pairs.size(); i += 2)
        {
            std::string apart;
            std::string joined;
            AppendUtf8(accent.pairs[i], apart);
            AppendUtf8(accent.mark, apart);
            AppendUtf8(accent.pairs[i + 1], joined);
            boost::replace_all(text, apart, joined);
        }
    }
    return text;
}

} // namespace earth
