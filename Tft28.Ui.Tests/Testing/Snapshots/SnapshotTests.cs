using SkiaSharp;

namespace Tft28.Ui.Tests.Testing;

public sealed class SnapshotTests : SnapshotRig
{
    private readonly Box _box = At(new(10, 20, 30, 40), new Box(Red));
    private readonly UiHarness _ui;

    public SnapshotTests()
    {
        Options.Rotation = Rotation.Clockwise90;
        _ui = Show(new Stack { _box });
    }

    [Fact]
    public void A_missing_snapshot_fails_and_leaves_the_picture_to_look_at()
    {
        var error = Assert.Throws<UiTestException>(() => _ui.MatchSnapshot("box"));

        Assert.Matches("(?s)does not exist.*TFT28_UPDATE_SNAPSHOTS=1", error.Message);
        Assert.Equal(["SnapshotTests.box.actual.png"], Folder.Files);
    }

    [Fact]
    public void A_mismatch_keeps_the_accepted_picture_and_writes_the_actual_and_the_difference()
    {
        var accepted = AcceptBox();
        _box.Width = 31;

        var error = Assert.Throws<UiTestException>(() => _ui.MatchSnapshot("box"));

        Assert.Contains("differs in 40 pixels within 40,20 1x40", error.Message);
        Assert.Equal(accepted, File.ReadAllBytes(Folder["SnapshotTests.box.png"]));
        Assert.Equal(_ui.Capture(), Snapshot.Load(Folder["SnapshotTests.box.actual.png"]));
        Assert.Equal(Color.FromRgb(0xFF00FF), Snapshot.Load(Folder["SnapshotTests.box.diff.png"])[new(40, 20)]);

        _box.Width = 30;
        _ui.MatchSnapshot("box");
        Assert.Equal(["SnapshotTests.box.png"], Folder.Files);
    }

    [Fact]
    public void A_snapshot_is_an_upright_png_that_still_matches_after_another_program_has_saved_it()
    {
        using var bitmap = SKBitmap.Decode(AcceptBox());
        using var plain = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        File.WriteAllBytes(Folder["SnapshotTests.box.png"], plain.ToArray());

        _ui.MatchSnapshot("box");

        Assert.Equal((320, 240, SKColors.Red), (bitmap.Width, bitmap.Height, bitmap.GetPixel(10, 20)));
    }

    [Theory]
    [InlineData("text", "not a PNG")]
    [InlineData("cut", "cut short")]
    [InlineData("newer", "newer version")]
    [InlineData("turned", "is 320x240, but the screen is 240x320")]
    public void A_file_that_cannot_be_compared_says_why(string damage, string reason)
    {
        var png = AcceptBox();
        png[png.AsSpan().IndexOf("Snapshot\01"u8) + 9] += (byte)(damage == "newer" ? 1 : 0);
        File.WriteAllBytes(
            Folder["SnapshotTests.box.png"],
            damage switch
            {
                "text" => "a pointer"u8.ToArray(),
                "cut" => png[..^100],
                _ => png,
            }
        );
        _ui.Screen.Rotation = Rotation.None;

        Assert.Contains(reason, Assert.Throws<UiTestException>(() => _ui.MatchSnapshot("box")).Message);
    }

    [Fact]
    public void A_name_cannot_lead_out_of_the_folder() =>
        Assert.Throws<ArgumentException>(() => _ui.MatchSnapshot("../box"));

    private byte[] AcceptBox()
    {
        Accept(() => _ui.MatchSnapshot("box"));
        return File.ReadAllBytes(Folder["SnapshotTests.box.png"]);
    }
}
