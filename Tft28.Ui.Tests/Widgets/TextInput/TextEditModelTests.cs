namespace Tft28.Ui.Tests.Widgets;

public class TextEditModelTests
{
    private readonly TextEditModel _model = new();

    [Fact]
    public void Text_is_inserted_at_the_caret_and_makes_the_draft_dirty()
    {
        _model.Reset("ac");
        Assert.False(_model.IsDirty);

        _model.Caret = 1;
        var isInserted = _model.TryInsert("b", maxLength: 10);
        Assert.True(isInserted);

        Assert.Equal("abc", _model.Text);
        Assert.Equal(2, _model.Caret);
        Assert.True(_model.IsDirty);
    }

    [Theory]
    [InlineData("345", null)]
    [InlineData("3x", "0123456789")]
    [InlineData("\n", null)]
    public void A_refused_text_changes_nothing(string text, string allowed)
    {
        _model.Reset("12");

        var isInserted = _model.TryInsert(text, maxLength: 4, allowed);
        Assert.False(isInserted);

        Assert.Equal("12", _model.Text);
        Assert.False(_model.IsDirty);
    }

    [Fact]
    public void Backspace_removes_a_letter_with_its_accent()
    {
        _model.Reset("ne\u0301");

        var deletedAfter = _model.TryDelete();
        Assert.False(deletedAfter);
        var deletedBefore = _model.TryBackspace();
        Assert.True(deletedBefore);

        Assert.Equal("n", _model.Text);
    }

    [Fact]
    public void The_caret_never_stands_inside_a_character()
    {
        _model.Reset("e\u0301x");

        _model.CaretIndex = 1;

        Assert.Equal(2, _model.CaretIndex);
    }

    [Fact]
    public void Resetting_moves_the_caret_only_for_a_different_text()
    {
        _model.Reset("abc");
        _model.Caret = 1;

        _model.Reset("abc");
        Assert.Equal(1, _model.Caret);

        _model.Reset("abcd");
        Assert.Equal(4, _model.Caret);
    }
}
