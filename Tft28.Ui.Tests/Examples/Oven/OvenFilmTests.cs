using SkiaSharp;

namespace Tft28.Ui.Tests.Programs;

/// <summary>The animation at the top of the README. <c>TFT28_UPDATE_SCREENSHOTS=1</c> films it again.</summary>
public sealed class OvenFilmTests : Lab
{
    private static readonly string FilmPath = Path.Combine(RepositoryRoot, "docs", "images", "oven.webp");

    [Fact]
    public void The_readmes_film_is_short_and_small_and_its_steps_still_work()
    {
        var isUpdating = Environment.GetEnvironmentVariable("TFT28_UPDATE_SCREENSHOTS") == "1";

        var film = Shoot(lapseMinutes: isUpdating ? 75 : 2);
        if (isUpdating)
        {
            film.Save(FilmPath);
        }

        using var stored = SKCodec.Create(FilmPath);
        Assert.Equal(Ui.Screen.Size, new Size(stored.Info.Width, stored.Info.Height));
        Assert.InRange(stored.FrameInfo.Sum(frame => frame.Duration), 10_000, 15_000);
        Assert.InRange(new FileInfo(FilmPath).Length, 1, 1_000_000);
    }

    private Film Shoot(int lapseMinutes)
    {
        SwitchOn();
        Pass(1);
        Ui.LogIn(AccessLevel.Operator, "Ada");
        var film = Ui.Film(() =>
        {
            Ui.Advance(Ms(900));
            TapSlowly("Programmes", thenWait: 600);
            TapSlowly("Epoxy cure", thenWait: 700);
            TapSlowly("Start", thenWait: 500);
        });

        for (var minute = 0; minute < lapseMinutes; minute++)
        {
            Pass(1);
            film = film.Then(Ui.Film(() => Ui.Advance(Ms(80))));
        }

        return film.Then(
            Ui.Film(() =>
            {
                Ui.Advance(Ms(800));
                TapSlowly("Trend", thenWait: 2200);
                TapSlowly("Back", thenWait: 600);
            })
        );
    }

    /// <summary>The finger stays down for long enough that a viewer sees the press.</summary>
    private void TapSlowly(string name, int thenWait)
    {
        Ui.Press(name);
        Ui.Advance(Ms(200));
        Ui.Release();
        Ui.Advance(Ms(thenWait));
    }
}
