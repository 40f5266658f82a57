namespace Tft28.Ui.Tests.Widgets;

public class StatePictureTests
{
    [Fact]
    public void It_is_unknown_until_it_has_a_state_with_a_picture_and_its_size_never_changes()
    {
        var picture = new StatePicture<DayOfWeek>
        {
            [DayOfWeek.Sunday] = new Label("Closed"),
            [DayOfWeek.Monday] = new Label("Open all day long"),
        };
        using var ui = UiHarness.Show(new Column { new Row { picture } });
        var size = picture.Bounds.Size;
        Assert.Equal(["?"], ui.PaintedTexts());

        Assert.Equal("Closed", TextOn(DayOfWeek.Sunday));
        Assert.Equal("Open all day long", TextOn(DayOfWeek.Monday));
        Assert.Equal("?", TextOn(DayOfWeek.Friday));
        picture.Unknown = new Label("Ask us");
        Assert.Equal("Ask us", TextOn(null));
        Assert.Equal(size.Width, picture.Bounds.Width);

        string TextOn(DayOfWeek? day)
        {
            ui.Run(() => picture.Value = day);
            return Assert.Single(ui.PaintedTexts());
        }
    }

    [Fact]
    public void A_moving_picture_rests_while_another_is_shown()
    {
        var fan = new StatePicture<bool>
        {
            [true] = new Spinner(),
            [false] = new Icon(Icons.Fan),
            Value = true,
        };
        using var ui = UiHarness.Show(fan);
        Assert.NotEqual(0, ui.Advance(Ms(200)).Bytes);

        fan.Value = false;

        MotionChecks.AssertRests(ui);
    }

    [Fact]
    public void A_change_of_state_allocates_nothing()
    {
        var door = new StatePicture<bool>
        {
            [true] = new Icon(Icons.Lock),
            [false] = new Row { new Icon(Icons.Unlock), new Label("Open") },
        };

        Assert.Equal(0, MotionChecks.AllocatedBy(new Column { door }, 20, 20, n => door.Value = n % 2 == 0));
    }

    [Fact]
    public void A_widget_that_another_state_has_is_refused_and_the_old_picture_stays()
    {
        var on = new Icon(Icons.Check);
        var off = new Icon(Icons.Close);
        var picture = new StatePicture<bool> { [true] = on, [false] = off };

        Assert.Throws<InvalidOperationException>(() => picture[false] = on);

        Assert.Same(off, picture[false]);
        Assert.Same(picture, off.Parent);
    }
}
