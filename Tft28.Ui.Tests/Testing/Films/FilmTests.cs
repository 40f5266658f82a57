namespace Tft28.Ui.Tests.Testing;

public class FilmTests
{
    [Fact]
    public void A_film_keeps_each_picture_for_as_long_as_it_showed_and_plays_back_without_loss()
    {
        using var folder = new TempFolder();
        var label = new Label("One") { Foreground = Brush.Linear(Brush.Accent, Brush.Danger) };
        using var ui = UiHarness.Show(label);
        List<Snapshot> shown = [];

        var film = ui.Film(() =>
        {
            Show("One", Ms(400));
            Show("Two", Ms(1200));
            Show("Three", Ms(400));
        });
        film.Save(folder["manual/film.webp"]);

        Assert.Equal(shown, film.Frames.Select(frame => frame.Picture));
        Assert.Equal([400, 1200, 400], film.Frames.Select(frame => frame.Duration.TotalMilliseconds));
        Assert.Equal(Ms(2000), film.Duration);
        using var player = new AnimationPlayer(new ImageFile(File.ReadAllBytes(folder["manual/film.webp"])));
        foreach (var (picture, duration) in film.Frames.Concat(film.Frames))
        {
            Assert.Equal(0, player.Advance(duration - Ms(1)).Pixels);
            Assert.True(picture.Pixels.SequenceEqual(player.Frame.Pixels));
            player.Advance(Ms(1));
        }

        void Show(string text, TimeSpan time)
        {
            ui.Run(() => label.Text = text);
            shown.Add(ui.Capture());
            ui.Advance(time);
        }
    }

    [Fact]
    public void Joined_films_leave_out_the_time_between_them()
    {
        using var ui = UiHarness.Show(new Label("One"));
        var first = ui.Film(() => ui.Advance(Ms(200)));
        ui.Advance(TimeSpan.FromHours(1));
        var second = ui.Film(() => ui.Advance(Ms(400)));
        ui.Run(() => ui.Screen.Rotation = Rotation.Clockwise90);

        Assert.Equal(Ms(600), first.Then(second).Duration);
        Assert.Throws<ArgumentException>(() => first.Then(ui.Film(() => { })));
    }

    [Fact]
    public void A_film_has_at_most_25_pictures_a_second()
    {
        using var ui = UiHarness.Show(new Spinner());

        Assert.InRange(ui.Film(() => ui.Advance(Ms(1000))).Frames.Count, 25, 26);
    }

    [Fact]
    public void A_turned_screen_and_another_format_are_refused_with_the_remedy()
    {
        using var ui = UiHarness.Show(new Label("One"));

        var format = Assert.Throws<ArgumentException>(() => ui.Film(() => { }).Save("film.gif"));
        var turned = Assert.Throws<UiTestException>(() =>
            ui.Film(() => ui.Run(() => ui.Screen.Rotation = Rotation.Clockwise90))
        );

        Assert.Contains("end in .webp", format.Message);
        Assert.Contains("Turn it before", turned.Message);
    }
}
