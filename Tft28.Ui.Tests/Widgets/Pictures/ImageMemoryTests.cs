using System.Reflection;
using SkiaSharp;

namespace Tft28.Ui.Tests.Core;

public sealed class ImageMemoryTests : IDisposable
{
    private static readonly byte[] Photo = Noise(600, 400);

    private readonly TempFolder _folder = new();

    public ImageMemoryTests() => File.WriteAllBytes(PhotoPath, Photo);

    private string PhotoPath => _folder["photo.jpg"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(1, 48, 32)]
    [InlineData(1.5, 72, 48)]
    public void A_thumbnail_keeps_only_the_pixels_that_it_shows(double scale, int width, int height)
    {
        Image[] images =
        [
            new Image { Height = 32 }.Load(PhotoPath),
            new Image { Height = 32 }.Load(Photo),
            new Image { MaxWidth = 48 }.Load(new MemoryStream(Photo)),
        ];
        Assert.All(images, image => Assert.Equal(4 * 96 * 64, BytesHeldBy(image)));

        using var ui = UiHarness.Show(
            new Column { images[0], images[1], images[2] },
            new() { Theme = Theme.Dark.Scaled(scale) }
        );

        Assert.All(images, image => Assert.Equal(4 * width * height, BytesHeldBy(image)));
        ui.VerifyGlass();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_thumbnail_whose_cell_grows_is_sharp_again(bool hasPath)
    {
        var image = hasPath ? new Image().Load(PhotoPath) : new Image().Load(Photo);
        var cell = new Stack { Width = 48, Children = { image } };
        using var ui = UiHarness.Show(cell);
        using var fresh = UiHarness.Show(new Image(Bitmap.Load(Photo)));
        Assert.Equal((4 * 48 * 32) + (hasPath ? 0 : Photo.Length), BytesHeldBy(image));

        ui.Run(() => cell.Width = 240);

        Assert.Equal(fresh.Capture(), ui.Capture());
    }

    [Fact]
    public void A_thumbnail_whose_file_has_gone_is_enlarged_from_what_it_kept()
    {
        var image = new Image { Width = 48 }.Load(PhotoPath);
        using var ui = UiHarness.Show(image);
        File.Delete(PhotoPath);

        ui.Run(() => image.Width = 240);

        Assert.Equal((new Size(48, 32), 240, null), (image.Source.Size, image.Bounds.Width, image.Error));
        ui.VerifyGlass();
    }

    [Fact]
    public void A_picture_that_is_squeezed_for_a_while_loses_nothing()
    {
        var image = new Image { Width = 240 }.Load(Photo);
        using var ui = UiHarness.Show(image);
        var before = ui.Capture();

        ui.Run(() => image.Width = 10);
        ui.Run(() => image.Width = 240);

        Assert.Equal(before, ui.Capture());
    }

    /// <summary>The pixels and the files that can be reached from the picture that an image has loaded.</summary>
    private static int BytesHeldBy(Image image)
    {
        const BindingFlags Fields = BindingFlags.Instance | BindingFlags.NonPublic;
        var parts = ValuesIn(image).Concat(ValuesIn(image).OfType<StillPicture>().SelectMany(ValuesIn)).Distinct();
        return parts.Sum(part => ((part as Bitmap)?.Pixels.Length * 4) ?? (part as ImageFile)?.Bytes.Length ?? 0);

        static IEnumerable<object> ValuesIn(object owner) =>
            owner.GetType().GetFields(Fields).Select(field => field.GetValue(owner));
    }

    private static byte[] Noise(int width, int height)
    {
        using var picture = new SKBitmap(width, height, isOpaque: true);
        new Random(1).NextBytes(picture.GetPixelSpan());
        using var file = picture.Encode(SKEncodedImageFormat.Jpeg, 90);
        return file.ToArray();
    }
}
