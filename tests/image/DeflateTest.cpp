#include "Checks.h"
#include "ZlibCheck.h"

#include <random>

using namespace chapter3;

TEST(DeflatePiece, KeepsRunsOfZerosOfEveryLength)
{
    for (std::size_t length = 0; length < 1100; ++length)
    {
        ASSERT_TRUE(ZlibRestores({Bytes(length), samples::Join({Bytes(length % 9, 7), Bytes(length), {1}})}))
            << length;
    }
}

// Frequencies that double make a Huffman tree as deep as it can be: here 17 levels, where 15 are allowed.
TEST(DeflatePiece, KeepsCodesWithinFifteenBits)
{
    Bytes data;
    for (int symbol = 1; symbol <= 17; ++symbol)
    {
        data.insert(data.end(), std::size_t(1) << (symbol - 1), symbol);
    }
    EXPECT_TRUE(ZlibRestores({data}));
}

TEST(DeflatePiece, JoinsRandomPieces)
{
    std::mt19937 random(17);
    for (int attempt = 0; attempt < 100; ++attempt)
    {
        std::vector<Bytes> pieces(1 + random() % 4);
        for (Bytes& piece : pieces)
        {
            const unsigned sparseness = 1 + random() % 30;
            piece.resize(random() % 2000);
            for (std::uint8_t& byte : piece)
            {
                byte = random() % sparseness == 0 ? random() : 0;
            }
        }
        ASSERT_TRUE(ZlibRestores(pieces)) << "attempt " << attempt;
    }
}
