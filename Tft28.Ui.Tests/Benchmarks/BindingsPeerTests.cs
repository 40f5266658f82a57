using SkiaSharp;
using Tft28.Ui.Benchmarks;

namespace Tft28.Ui.Tests.Programs;

public class BindingsPeerTests
{
    [Theory]
    [InlineData("readout")]
    [InlineData("keypad")]
    [InlineData("slide")]
    public void The_peer_puts_the_pixels_of_each_frame_on_the_wire(string scene)
    {
        var glass = new ushort[240 * 320];
        var firstRow = 0;
        var command = default(Dcs);
        var nextPixel = 0;
        using var peer = new BindingsPeer(Decode);
        using var wanted = new SKBitmap(240, 320, SKColorType.Bgra8888, SKAlphaType.Premul);
        using var canvas = new SKCanvas(wanted);
        using var scenes = new HandDrawnScenes(canvas);

        foreach (var frame in new[] { -1, 0, 1, 6, 12 })
        {
            peer.Show(scene, frame);
            scenes.Draw(scene, frame);

            Assert.Empty(
                wanted.Pixels.Where(
                    (color, i) => glass[i] != ((color.Red >> 3 << 11) | (color.Green >> 2 << 5) | (color.Blue >> 3))
                )
            );
        }

        void Decode(bool isData, ReadOnlySpan<byte> bytes)
        {
            if (!isData)
            {
                command = (Dcs)bytes[0];
                nextPixel = firstRow * 240;
            }
            else if (command == Dcs.SetRowAddress)
            {
                firstRow = (bytes[0] << 8) | bytes[1];
            }
            else if (command == Dcs.WriteMemoryStart)
            {
                for (var i = 0; i < bytes.Length; i += 2)
                {
                    glass[nextPixel % glass.Length] = (ushort)((bytes[i] << 8) | bytes[i + 1]);
                    nextPixel++;
                }
            }
        }
    }
}
