using System.Buffers.Binary;

namespace Tft28.Ui.Tests.Core;

public class PixelKernelTests
{
    [Fact]
    public void Packing_equals_plain_code_at_every_length_and_touches_nothing_past_the_end()
    {
        var random = new Random(1);
        for (var length = 0; length < 100; length++)
        {
            var source = Enumerable.Range(0, length).Select(_ => (uint)random.NextInt64()).ToArray();
            var narrow = new ushort[length + 1];
            var wide = new uint[length + 1];

            PixelKernels.PackRgb565(source, narrow);
            PixelKernels.PackMasked(source, wide, 0xFCFCFC);

            Assert.Equal(
                [.. source.Select(pixel => BinaryPrimitives.ReverseEndianness(Color.FromRgb(pixel).ToRgb565())), 0],
                narrow
            );
            Assert.Equal([.. source.Select(pixel => pixel & 0xFCFCFC), 0], wide);
        }
    }

    [Fact]
    public void Packing_runs_of_few_colours_equals_plain_code()
    {
        var random = new Random(1);
        uint[] colors = [0, 0xFF101418, 0xFFE8EDF2];
        uint[] source =
        [
            .. Enumerable
                .Range(0, 3000)
                .SelectMany(_ => Enumerable.Repeat(colors[random.Next(3)], random.Next(4) == 0 ? 8 : random.Next(60))),
        ];
        var packed = new ushort[source.Length];

        PixelKernels.PackRgb565(source, packed);

        Assert.Equal(
            source.Select(pixel => BinaryPrimitives.ReverseEndianness(Color.FromRgb(pixel).ToRgb565())),
            packed
        );
    }

    [Fact]
    public void Gathering_equals_copying_row_by_row()
    {
        var source = Enumerable.Range(0, 300 + PixelKernels.Slack).Select(i => (byte)i).ToArray();
        for (var rowBytes = 1; rowBytes <= 100; rowBytes++)
        {
            var target = new byte[(3 * rowBytes) + PixelKernels.Slack];

            PixelKernels.Gather(source, 100, rowBytes, 3, target);

            Assert.Equal(
                Enumerable.Range(0, 3).SelectMany(row => source.Skip(100 * row).Take(rowBytes)),
                target[..(3 * rowBytes)]
            );
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Comparing_marks_exactly_the_pixels_that_differ_at_either_vector_width(bool wide)
    {
        var random = new Random(2);
        for (var trial = 0; trial < 200; trial++)
        {
            Check(() => (ushort)(random.Next(3) << random.Next(2) * 14));
            Check(() => (uint)random.Next(3) << random.Next(2) * 22);
        }

        void Check<T>(Func<T> pixel)
        {
            var latest = Enumerable.Range(0, 48).Select(_ => pixel()).ToArray();
            var shadow = Enumerable.Range(0, 48).Select(_ => pixel()).ToArray();
            var differs = latest.Zip(shadow, (a, b) => !a.Equals(b)).ToArray();
            var changed = new ushort[3];

            PixelKernels.Sync<T>(latest, shadow, changed, wide);

            Assert.Equal(differs, Enumerable.Range(0, 48).Select(i => ((changed[i / 16] >> (i % 16)) & 1) != 0));
            Assert.Equal(latest, shadow);
        }
    }
}
