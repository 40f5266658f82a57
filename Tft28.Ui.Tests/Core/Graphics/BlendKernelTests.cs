namespace Tft28.Ui.Tests.Core;

public class BlendKernelTests
{
    [Fact]
    public void The_vector_loops_give_what_the_scalar_blend_does_and_touch_nothing_beside_their_block()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 3000; trial++)
        {
            var size = new Size(random.Next(20), random.Next(4));
            var over = (uint)random.Next() | Bgra.Opaque;
            var alpha = (byte)(trial % 2 == 0 ? 255 : random.Next(256));
            var before = Enumerable.Range(0, 100).Select(_ => (uint)random.NextInt64(1L << 32)).ToArray();
            var coverage = Enumerable
                .Range(0, 70)
                .Select(_ => (byte)Math.Clamp(random.Next(-50, 300), 0, 255))
                .ToArray();
            uint[] masked = [.. before];
            uint[] flat = [.. before];
            uint[] filled = [.. before];

            BlendKernels.Blend(
                masked.AsSpan(2),
                25,
                trial % 3 == 0 ? coverage.AsSpan(0, (Math.Max(0, size.Height - 1) * 21) + size.Width) : coverage,
                21,
                size,
                over,
                alpha
            );
            BlendKernels.Blend(flat.AsSpan(2, size.Width), over, alpha);
            BlendKernels.Fill(filled.AsSpan(2), 25, size, over);

            Assert.Equal(before.Select((pixel, i) => IsInBlock(i) ? over : pixel), filled);
            Assert.Equal(
                before.Select(
                    (pixel, i) =>
                        IsInBlock(i)
                            ? BlendKernels.BlendOne(
                                pixel,
                                over,
                                (coverage[((i - 2) / 25 * 21) + ((i - 2) % 25)] * BlendKernels.Share(alpha)) >> 8
                            )
                            : pixel
                ),
                masked
            );
            Assert.Equal(
                before.Select(
                    (pixel, i) => i >= 2 && i < 2 + size.Width ? BlendKernels.BlendOne(pixel, over, alpha) : pixel
                ),
                flat
            );

            bool IsInBlock(int i) => i >= 2 && new Rect(size).Contains(new Point((i - 2) % 25, (i - 2) / 25));
        }
    }
}
