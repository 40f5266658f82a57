using System.Runtime.InteropServices;
using ZXing;

namespace Tft28.Ui.Tests.Core;

public class QrCodeTests
{
    [Theory]
    [InlineData("1", 1)]
    [InlineData("https://example.com/manual?unit=7", 1)]
    [InlineData("Grüße", 1)]
    [InlineData("12 µΩ Привет 😀", 1)]
    [InlineData("six hundred bytes.. ", 30)]
    public void The_glass_reads_back_as_the_text_in_every_theme(string part, int times) =>
        Assert.All(Looks.Themes, theme =>
        {
            var text = string.Concat(Enumerable.Repeat(part, times));
            using var ui = UiHarness.Show(
                new Page { Content = new QrCode(text) },
                new() { Theme = theme, Rotation = theme == Theme.Light ? Rotation.Clockwise90 : default }
            );

            Assert.Equal(text, Read(ui.Capture()));
        });

    [Theory]
    [InlineData("WIFI:T:WPA;S:Workshop;P:hunter22;;", true)]
    [InlineData("otpauth://totp/Oven?secret=JBSWY3DP", true)]
    [InlineData("https://example.com/manual", false)]
    public void A_code_that_holds_a_password_is_a_secret_with_no_option_set(string text, bool isSecret)
    {
        Assert.Equal(isSecret, new QrCode(text).Describe().IsSecret);
        Assert.Equal(
            !isSecret,
            new QrCode(text) { IsSecret = !isSecret }
                .Describe()
                .IsSecret
        );
    }

    [Fact]
    public void At_every_size_it_is_whole_modules_in_a_quiet_zone_or_else_a_placeholder()
    {
        var code = new QrCode("HELLO") { HorizontalAlignment = Align.Center, VerticalAlignment = Align.Center };
        using var ui = UiHarness.Show(new Stack { code }, new() { Theme = Theme.Grey });
        Assert.Equal(58, code.SmallestSide);

        foreach (var side in new[] { 0, 29, 57, 58, 86, 87, 200 })
        {
            ui.Run(() =>
            {
                code.Width = side;
                code.Height = side + 9;
            });

            var picture = ui.Capture();
            var module = side < 58 ? 0 : side / 29;
            Assert.Equal(
                (29 * module, 21 * module),
                (Around(picture, Color.White).Width, Around(picture, Color.Black).Width)
            );
            Assert.Equal(side < 58 ? null : "HELLO", Read(picture));
        }

        static Rect Around(Snapshot picture, Color color) =>
            Sketch
                .PointsOf(new(picture.Size))
                .Where(point => picture[point] == color)
                .Aggregate(default(Rect), (all, point) => all.Union(new(point.X, point.Y, 1, 1)));
    }

    [Fact]
    public void Text_past_the_limit_is_refused_without_giving_a_secret_away()
    {
        var code = new QrCode(new string('é', QrCode.MaxBytes / 2)) { IsSecret = true };

        Assert.All([code.Text + "a", new string('a', 1 << 20)], text =>
        {
            var textError = Assert.Throws<ArgumentException>(() => code.Text = text);
            Assert.StartsWith("The text of QrCode is over 2048 bytes", textError.Message);
            Assert.DoesNotContain(text[..8], textError.Message);
        });
    }

    private static string Read(Snapshot glass) =>
        new BarcodeReaderGeneric { Options = { PossibleFormats = [BarcodeFormat.QR_CODE], TryHarder = true } }
            .Decode(
                MemoryMarshal.AsBytes(glass.Pixels).ToArray(),
                glass.Size.Width,
                glass.Size.Height,
                RGBLuminanceSource.BitmapFormat.BGR32
            )
            ?.Text;
}
