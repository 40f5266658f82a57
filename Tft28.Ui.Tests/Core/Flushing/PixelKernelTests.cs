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
            var (narrow, wide) = (new ushort[length + 1], new uint[length + 1]);

            PixelKernels.PackRgb565(source, narrow);
            PixelKernels.PackMasked(source, wide, 0xFCFCFC);

            Assert.Equal([.. source.Select(pixel => BinaryPrimitives.ReverseEndianness(Color.FromRgb(pixel).ToRgb565())), 0], narrow);
            Assert.Equal([.. source.Select(pixel => pixel & 0xFCFCFC), 0], wide);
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
            var (latest, shadow) = (Enumerable.Range(0, 48).Select(_ => pixel()).ToArray(), Enumerable.Range(0, 48).Select(_ => pixel()).ToArray());
            var differs = latest.Zip(shadow, (a, b) => !a.Equals(b)).ToArray();
            var changed = new ushort[3];

            PixelKernels.Sync<T>(latest, shadow, changed, wide);

            Assert.Equal(differs, Enumerable.Range(0, 48).Select(i => ((changed[i / 16] >> (i % 16)) & 1) != 0));
            Assert.Equal(latest, shadow);
        }
    }
}
