using System.Runtime.CompilerServices;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

// What was recorded in the simulator, done again.
public sealed partial class UiHarness
{
    /// <summary>
    /// Does again what was recorded in the simulator, each step at its moment on the fake clock, and settles. Start
    /// from the screen that the recording began on.
    /// </summary>
    /// <param name="path">
    /// The file. A relative path starts at the test's source file or, if it is not there, at the current folder.
    /// </param>
    /// <param name="enterSecret">
    /// Called wherever a PIN pad, a password or another secret showed, to do what the recording has left out there.
    /// </param>
    /// <param name="testFile">The compiler fills it in.</param>
    /// <exception cref="UiTestException">
    /// The file is missing or wrong, or was recorded at another size or rotation.
    /// </exception>
    public void Replay(string path, Action? enterSecret = null, [CallerFilePath] string testFile = "")
    {
        path = FindRecording(path, testFile);
        var recording = LoadFitting(path);
        if (enterSecret is null && recording.Steps.FirstOrDefault(step => step.IsSecret) is { } gap)
        {
            throw new UiTestException(
                $"{path}, line {gap.Line}: a secret showed here, and what was done meanwhile was not recorded.\n"
                    + "Give Replay an action that does it, such as () => ui.Type(\"1234\")."
            );
        }

        Settle();
        _stepper.ForgetLastTap();
        using var hand = new ScreenRemote(Screen);
        var start = Screen.Clock.Now;
        var earlyTaps = recording.Version == 1 ? new VersionOneTaps(Screen) : null;
        foreach (var step in recording.Steps)
        {
            RunUntil(start + step.Time);
            if (step.IsSecret)
            {
                EnterSecret(enterSecret!, $"{path}, line {step.Line}");
                start = Screen.Clock.Now - step.Time;
            }
            else
            {
                if (earlyTaps?.IsDeliberate(step) == true)
                {
                    _stepper.ForgetLastTap();
                }

                earlyTaps?.Follow(step);
                Perform(step, hand);
            }
        }

        RunUntil(start + recording.Duration);
        Settle();
    }

    private static string FindRecording(string path, string testFile)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var beside = Path.Combine(SourceFolders.Find(testFile, AppContext.BaseDirectory) ?? "", path);
        return Path.Exists(beside) ? beside
            : Path.Exists(path) ? path
            : throw new UiTestException(
                $"The recording {beside} does not exist.\nDownload it from the simulator's Record tab, and put it there."
            );
    }

    private InputRecording LoadFitting(string path)
    {
        InputRecording recording;
        try
        {
            recording = InputRecording.Load(path);
        }
        catch (SetupException error)
        {
            throw new UiTestException(error.Message, error);
        }

        var recorded = recording.Size.Turn(recording.Rotation);
        var own = Screen.Size.Turn(Screen.Rotation);
        return recorded != own
                ? throw new UiTestException(
                    $"{path} was recorded on a glass of {recorded}, and this one is {own}.\nSet HarnessOptions.Module to a module of that size, or record it again."
                )
            : recording.Rotation != Screen.Rotation
                ? throw new UiTestException(
                    $"{path} was recorded at rotation {(int)recording.Rotation}, and this screen is at {(int)Screen.Rotation}.\n"
                        + $"Set HarnessOptions.Rotation to Rotation.{recording.Rotation}, or record it again."
                )
            : recording;
    }

    private void Perform(RecordedStep step, ScreenRemote hand)
    {
        if (step.Touch is var (finger, phase, position))
        {
            // The contact has been through a driver and its filter once, and a second pass would move it.
            hand.Touch(finger, phase, position);
        }
        else if (step.Input is { } input)
        {
            _keys.Send(input);
        }
        else if (step.Rotation is { } rotation)
        {
            _stepper.Run(() => Screen.Rotation = rotation);
        }
    }

    private void EnterSecret(Action enter, string place)
    {
        Settle();
        if (!Screen.ShowsSecret)
        {
            throw new UiTestException(
                $"{place}: a secret showed here, and now none does.\nStart from the screen that the recording began on, or record it again."
            );
        }

        enter();
        Settle();
        _stepper.ForgetLastTap();
        if (Screen.ShowsSecret)
        {
            throw new UiTestException(
                $"{place}: the recording goes on once the secret has gone, and it still shows.\nHave the action finish the entry, or leave the page."
            );
        }
    }
}
