namespace Tft28.Ui.Tests.Testing;

public sealed class MaskTests : SnapshotRig
{
    private readonly Box _changing = At(new(10, 10, 50, 20), new Box(Red) { Name = "changing" });
    private readonly Box _steady = At(new(10, 100, 50, 20), new Box(Red));
    private readonly UiHarness _ui;

    public MaskTests() => _ui = Show(new Stack { _changing, _steady });

    private byte[] Stored => File.ReadAllBytes(Folder["MaskTests.a.png"]);

    [Fact]
    public void What_lies_under_a_mask_never_reaches_the_accepted_file()
    {
        Accept(() => _ui.MatchSnapshot("a", masks: [new Rect(10, 10, 50, 20)]));
        var first = Stored;
        File.Delete(Folder["MaskTests.a.png"]);
        _changing.Color = Blue;

        Accept(() => _ui.MatchSnapshot("a", masks: ["changing"]));

        Assert.Equal(first, Stored);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(90)]
    public void A_masked_widget_may_change_its_size_and_the_file_stays_as_it_is(int width)
    {
        Accept(() => _ui.MatchSnapshot("a", masks: [_changing]));
        var first = Stored;
        _changing.Color = Blue;
        _changing.Width = width;

        _ui.MatchSnapshot("a", masks: [_changing]);
        Accept(() => _ui.MatchSnapshot("a", masks: [_changing]));

        Assert.Equal(first, Stored);
    }

    [Fact]
    public void Only_pixels_outside_the_masks_are_counted()
    {
        Accept(() => _ui.MatchSnapshot("a", masks: [_changing]));
        _changing.Color = Blue;
        _steady.Width = 51;

        Assert.Contains(
            "differs in 20 pixels within 60,100 1x20",
            Failure(() => _ui.MatchSnapshot("a", masks: [_changing]))
        );
    }

    [Fact]
    public void An_area_counts_again_once_its_mask_is_taken_away_or_made_smaller()
    {
        Accept(() => _ui.MatchSnapshot("a", masks: [_changing, _steady]));

        Assert.Contains("within 10,100 50x20", Failure(() => _ui.MatchSnapshot("a", masks: [_changing])));
        Assert.Contains(
            "within 50,100 10x20",
            Failure(() => _ui.MatchSnapshot("a", masks: [_changing, new Rect(10, 100, 40, 20)]))
        );
    }

    [Fact]
    public void Masks_hold_in_every_variant_of_a_sheet_and_a_text_snapshot_has_a_file_for_each()
    {
        Accept(Check);
        _changing.Color = Blue;
        Check();
        _steady.Color = Blue;

        Assert.Contains("differs in 8000 pixels", Failure(Check));
        Assert.Equal(8, Folder.Files.Count(file => file.EndsWith(".txt", StringComparison.Ordinal)));

        void Check() =>
            _ui.Across(_ =>
            {
                _ui.MatchSnapshot("a", masks: [_changing]);
                _ui.MatchTextSnapshot("a");
            });
    }

    [Fact]
    public void A_mask_that_cannot_apply_is_refused()
    {
        Assert.Equal(
            "Cannot mask 240,0 9x9: none of it is on the 240x320 screen.",
            Failure(() => _ui.MatchSnapshot("a", masks: [new Rect(240, 0, 9, 9)]))
        );
        Assert.Equal(
            "Cannot mask Box: it is not on this screen.",
            Failure(() => _ui.MatchSnapshot("a", masks: [new Box()]))
        );
    }
}
