#include "portcheck/glsl/RemovedWords.h"
#include "tests/portcheck/Check.h"

#include <random>

namespace
{
// Writes random nests of directives, comments and words. The C preprocessor follows the same rules as
// GLSL's, so it can say which words are left.
class CShaderWriter
{
public:
    explicit CShaderWriter(unsigned seed)
        : m_random(seed)
    {
    }

    std::string WriteBlock(int depth)
    {
        std::string text;
        for (size_t lines = 1 + Below(4); lines > 0; --lines)
        {
            text += Below(2) == 0 && depth > 0 ? WriteConditional(depth - 1) : WriteLine();
        }
        return text;
    }

private:
    size_t Below(size_t limit) { return m_random() % limit; }
    std::string Pick(const Strings& choices) { return choices[Below(choices.size())]; }

    // Each % becomes the next part. Braces fix the order in which the parts draw their random numbers.
    static std::string Fill(std::string form, const Strings& parts)
    {
        size_t position = 0;
        for (const std::string& part : parts)
        {
            position = form.find('%', position);
            form.replace(position, 1, part);
            position += part.size();
        }
        return form;
    }

    // Numbers stay small and shifts stay in brackets, since C works with 64 bits and GLSL with 32.
    std::string WriteExpression(int depth)
    {
        if (depth == 0 || Below(4) == 0)
        {
            return Pick({"0", "1", "2", "010", "0x3", "A", "B", "defined A", "defined(B)", "(A << 2)",
                         "(9 >> 1)", "A / 2", "7 % 4"});
        }
        if (Below(3) == 0)
        {
            return Fill("%(%)", {Pick({"", "!", "-", "~", "+"}), WriteExpression(depth - 1)});
        }
        return Fill("% % %",
                    {WriteExpression(depth - 1),
                     Pick({"||", "&&", "|", "^", "&", "==", "!=", "<", ">", "<=", ">=", "+", "-", "*"}),
                     WriteExpression(depth - 1)});
    }

    std::string WriteConditional(int depth)
    {
        std::string text =
            Below(3) == 0 ? Pick({"#ifdef A", "#ifndef B", " # ifdef WORD"}) : "#if " + WriteExpression(2);
        text += "\n" + WriteBlock(depth);
        while (Below(3) == 0)
        {
            text += Fill("#elif %\n%", {WriteExpression(2), WriteBlock(depth)});
        }
        return text + (Below(2) == 0 ? "#else\n" + WriteBlock(depth) : "") + "#endif\n";
    }

    std::string WriteLine()
    {
        if (Below(4) == 0)
        {
            const std::string macro = Pick({"A", "B"});
            return Fill("#undef %\n#define % %\n", {macro, macro, Pick({"0", "1", "3", "(1 - 4)", "1 + 1"})});
        }
        // The number tells each use from the others.
        return Fill(Pick({"%;\n", "f(%);\r\n", "// %\n", "/* %\n#endif\n*/\n", "/**/%/**/\n", "// \\\n%\n",
                          "my_%\n", "#undef WORD\n#define WORD %\n", "WORD %\n", "#undef A // %\n"}),
                    {"gl_MultiTexCoord" + std::to_string(m_uses++)});
    }

    std::mt19937 m_random;
    int m_uses = 0;
};

Strings ListWordsThatStartWithGl(std::string text)
{
    std::replace_if(
        text.begin(), text.end(), [](unsigned char c) { return !std::isalnum(c) && c != '_'; }, '\n');
    Strings words = SplitLines(text);
    std::erase_if(words, [](const std::string& word) { return !word.starts_with("gl_"); });
    return words;
}
} // namespace

TEST(PortcheckGlslProperty, KeepsTheWordsThatTheCPreprocessorKeeps)
{
    const CTempFolder folder;
    for (unsigned seed = 0; seed < 10; ++seed)
    {
        CShaderWriter writer(seed);
        std::string body;
        for (int i = 0; i < 100; ++i)
        {
            body += writer.WriteBlock(3);
        }
        const SProcessResult reference = RunProcess({"cpp", "-P", "-w", folder.Write("shader", body)});
        ASSERT_EQ(reference.status, 0) << reference.err;
        const Strings expected = ListWordsThatStartWithGl(reference.out);
        ASSERT_GT(expected.size(), 20U);

        Strings found;
        for (const auto& word : portcheck::glsl::FindRemovedWords("#version 150\n" + body))
        {
            found.push_back(word.name);
        }
        EXPECT_EQ(found, expected) << "seed " << seed;
    }
}
