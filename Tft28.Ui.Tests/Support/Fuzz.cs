using System.Globalization;
using System.Text;

namespace Tft28.Ui.Tests;

/// <summary>
/// Feeds a parser seeded damage: mostly its valid input with a few edits, and now and then random bytes.
/// </summary>
internal static class Fuzz
{
    private static readonly byte[][] Extremes =
    [
        .. Utf8(
            "0",
            "-1",
            "256",
            "65536",
            "2147483647",
            "-2147483648",
            "99999999999999999999",
            "e38",
            "e308",
            "e-320",
            "NaN",
            "\uFEFF",
            "\u2028"
        ),
        [0, 0, 0, 0],
        [0xFF, 0xFF, 0xFF, 0xFF],
        [0x7F, 0xFF, 0xFF, 0xFF],
        [0xFF, 0xFF, 0xFF, 0x7F],
        [0, 0, 0, 0x80],
    ];

    /// <summary>TFT28_FUZZ_TIMES=50 makes every run fifty times as long.</summary>
    public static int Times
    {
        get
        {
            var text = Environment.GetEnvironmentVariable("TFT28_FUZZ_TIMES");
            return int.TryParse(text, CultureInfo.InvariantCulture, out var times) ? times : 1;
        }
    }

    private static ReadOnlySpan<byte> LikelyBytes => "0123456789 \n;#x-.e,:\"={}|\0\u001B"u8;

    public static byte[][] Utf8(params string[] texts) => Array.ConvertAll(texts, Encoding.UTF8.GetBytes);

    /// <summary>
    /// Fails unless every valid input is accepted, and of the damaged ones at least one in 200 is accepted and one in
    /// 200 refused.
    /// </summary>
    public static void Run(int rounds, IReadOnlyList<byte[]> valid, Func<byte[], bool> isAccepted) =>
        Run(rounds, valid, (input, _) => isAccepted(input));

    /// <summary>The same, for a parser that needs the index of the valid input that was damaged.</summary>
    public static void Run(int rounds, IReadOnlyList<byte[]> valid, Func<byte[], int, bool> isAccepted)
    {
        Assert.All(valid, (input, index) => Assert.True(isAccepted(input, index), $"Valid input {index} is refused."));
        var random = new Random(1);
        var accepted = 0;
        rounds *= Times;
        for (var round = 0; round < rounds; round++)
        {
            var index = round % valid.Count;
            var input = Damage(valid[index], random);
            try
            {
                if (isAccepted(input, index))
                {
                    accepted++;
                }
            }
            catch (Exception error)
            {
                throw new InvalidOperationException(
                    $"Round {round} fails, on bytes that begin {Convert.ToHexString([.. input.Take(200)])}.",
                    error
                );
            }
        }

        Assert.InRange(accepted, 1 + (rounds / 200), rounds - 1 - (rounds / 200));
    }

    /// <summary>
    /// Whether a parser gives a value. The value or the parser's own error is checked, and any other exception passes
    /// through.
    /// </summary>
    public static bool Accepts<T, TError>(Func<T> parse, Action<T> assertSane, Action<TError> assertClear)
        where TError : Exception
    {
        T value;
        try
        {
            value = parse();
        }
        catch (TError error) when (error.GetType() == typeof(TError))
        {
            assertClear(error);
            return false;
        }

        assertSane(value);
        return true;
    }

    public static byte[] Damage(byte[] valid, Random random)
    {
        if (random.Next(10) == 0)
        {
            var noise = new byte[random.Next((2 * valid.Length) + 1)];
            random.NextBytes(noise);
            return noise;
        }

        // A binary format survives only edits that move nothing, and a long file needs many for one to matter.
        var bytes = valid.ToList();
        var keepsLength = random.Next(2) == 0;
        for (var edits = random.Next(1, 4 + (valid.Length / 500)); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            byte[] piece = random.Next(6) switch
            {
                0 => [(byte)(bytes[at] ^ (1 << random.Next(8)))],
                1 => [(byte)random.Next(256)],
                2 => Extremes[random.Next(Extremes.Length)],
                3 => [.. bytes.Skip(random.Next(bytes.Count)).Take(random.Next(20))],
                _ => [LikelyBytes[random.Next(LikelyBytes.Length)]],
            };
            var removed = keepsLength ? piece.Length : RandomCut(random, bytes.Count);
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, removed));
            if (keepsLength || random.Next(3) > 0)
            {
                bytes.InsertRange(at, piece);
            }
        }

        return [.. bytes];
    }

    /// <summary>How many bytes an edit removes: mostly a few, and now and then all the rest.</summary>
    private static int RandomCut(Random random, int length) => random.Next(8) == 0 ? length : random.Next(3);
}
