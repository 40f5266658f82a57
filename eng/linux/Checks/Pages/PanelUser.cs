using Tft28.Ui.LinuxProbe;

namespace Tft28.Ui.LinuxChecks;

/// <summary>
/// Works a program by its texts. It asks the program where they are, and then only presses the touch chip. A screen
/// drops a touch that is a second old, as happens on a busy host, so it presses again if nothing has come of a tap.
/// </summary>
internal sealed class PanelUser(PagesProgram program, EmulatedModule module)
{
    private static readonly TimeSpan TapTimeout = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    private readonly Finger _finger = new(module);
    private readonly Clock _clock = new();
    private Sight[] _sights = [];

    private string Shown => string.Join(" | ", _sights.Select(sight => sight.Text ?? sight.Name));

    /// <summary>Taps a text or a name, after scrolling to it, and waits for the one that it leads to.</summary>
    public void Tap(string target, string then)
    {
        Wait.Until(() => Look(target) is not null, () => $"'{target}' among {Shown}");
        Wait.Until(TryTap, () => $"'{then}' after a tap on '{target}', among {Shown}");

        bool TryTap()
        {
            var sight = LookUntilStill(target);
            if (sight is { IsInReach: true })
            {
                _finger.Tap(sight.Bounds.Center);
                return Wait.AtMost(TapTimeout, () => Look(then) is not null);
            }

            if (Find(then) is not null)
            {
                return true;
            }

            if (sight is not null && IsNearOrPastEdge(sight))
            {
                ScrollTowards(sight);
            }

            return false;
        }
    }

    /// <summary>Deletes all but the first characters of the field, and types the rest of a text.</summary>
    public void Correct(string text, int keep)
    {
        while (ReadField().Length > keep)
        {
            TapKey("Backspace");
        }

        // Backspace repeats, so a slow lift may have deleted more.
        Type(text[ReadField().Length..]);
    }

    public void Type(string text)
    {
        foreach (var character in text)
        {
            if (Look($"{character}") is null)
            {
                Tap(char.IsLetter(character) ? "abc" : "123", then: $"{character}");
            }

            TapKey($"{character}");
        }
    }

    /// <summary>Waits for a text or a name, and checks that the panel has something drawn in its place.</summary>
    public Sight See(string target)
    {
        Wait.Until(() => LookUntilStill(target) is not null, () => $"'{target}' among {Shown}");
        var sight = Find(target)!;
        var picture = Picture.Of(module);
        Assert.True(module.IsLit && picture.CountColors(sight.Bounds) > 1, $"The panel is blank at {sight}.");

        var folder = Directory.CreateDirectory($"{Host.Checkout}/artifacts/linux/pages").FullName;
        picture.Save($"{folder}/{string.Concat(target.Where(char.IsAsciiLetterOrDigit))}.png");
        return sight;
    }

    private void TapKey(string key)
    {
        var before = ReadField();
        Wait.Until(TryTap, () => $"the key '{key}' to type, among {Shown}");

        bool TryTap()
        {
            if (LookUntilStill(key) is not { IsInReach: true } sight)
            {
                return false;
            }

            _finger.TapKey(sight.Bounds.Center);
            return Wait.AtMost(TapTimeout, () => ReadField() != before);
        }
    }

    private string ReadField()
    {
        _sights = program.Look();
        return _sights.Single(sight => sight.Role == WidgetRole.TextField).Text!;
    }

    private bool IsNearOrPastEdge(Sight sight) =>
        Math.Abs(sight.Bounds.Center.Y - (module.Model.Size.Height / 2)) > module.Model.Size.Height / 4;

    private void ScrollTowards(Sight sight)
    {
        var glass = new Rect(module.Model.Size);
        _finger.Drag(glass.Center, down: Math.Sign(glass.Center.Y - sight.Y) * glass.Height / 3);
    }

    /// <summary>A page that slides in, or a list that scrolls, moves its texts.</summary>
    private Sight? LookUntilStill(string target)
    {
        var sight = Find(target);
        Wait.Until(IsStill, $"'{target}' to stand still");
        return sight;

        bool IsStill()
        {
            var before = sight;
            sight = Look(target);
            return sight == before;
        }
    }

    /// <summary>Each look takes the guest's only processor from the services.</summary>
    private Sight? Look(string target)
    {
        _clock.Wait(PollInterval);
        _sights = program.Look();
        return Find(target);
    }

    /// <summary>A title may have the words of a button, which lies in front of it.</summary>
    private Sight? Find(string target) =>
        _sights
            .Where(sight => sight.Text == target || sight.Name == target)
            .OrderBy(sight => sight.Role != WidgetRole.Text)
            .LastOrDefault();
}
