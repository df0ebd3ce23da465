#include "TextEncoding.h"

#include <boost/algorithm/string/replace.hpp>
#include <string_view>
#include <utf8.h>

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
            utf8::append(accent.pairs[i], std::back_inserter(apart));
            utf8::append(accent.mark, std::back_inserter(apart));
            utf8::append(accent.pairs[i + 1], std::back_inserter(joined));
            boost::replace_all(text, apart, joined);
        }
    }
    return text;
}

} // namespace earth
