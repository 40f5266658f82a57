using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>Plays a recording from the simulator, each step at its moment on the fake clock.</summary>
internal sealed class RecordingPlayer(FramePump pump, ScriptedInput input)
{
    private readonly Screen _screen = pump.Screen;

    public void Play(string path, Action? enterSecret, string testFile)
    {
        path = FindFile(path, testFile);
        var recording = Load(path);
        CheckSizeAndRotation(recording, path);
        if (enterSecret is null && recording.Steps.FirstOrDefault(step => step.IsSecret) is { } gap)
        {
            throw new UiTestException(
                $"{path}, line {gap.Line}: a secret showed here, and what was done meanwhile was not recorded.\n"
                    + "Give Replay an action that does it, such as () => ui.Type(\"1234\")."
            );
        }

        pump.Settle();
        pump.Stepper.ForgetLastTap();
        using var remote = new ScreenRemote(_screen);
        var start = pump.Now;
        var versionOneTaps = recording.Version == 1 ? new VersionOneTaps(_screen) : null;
        foreach (var step in recording.Steps)
        {
            pump.RunUntil(start + step.Time);
            if (step.IsSecret)
            {
                EnterSecret(enterSecret!, $"{path}, line {step.Line}");
                start = pump.Now - step.Time;
                continue;
            }

            if (versionOneTaps?.IsDeliberate(step) == true)
            {
                pump.Stepper.ForgetLastTap();
            }

            versionOneTaps?.Track(step);
            Perform(step, remote);
        }

        pump.RunUntil(start + recording.Duration);
        pump.Settle();
    }

    private static string FindFile(string path, string testFile)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var besideTest = Path.Combine(SourceFolders.Find(testFile, AppContext.BaseDirectory) ?? "", path);
        if (Path.Exists(besideTest))
        {
            return besideTest;
        }

        if (Path.Exists(path))
        {
            return path;
        }

        throw new UiTestException(
            $"The recording {besideTest} does not exist.\n"
                + "Download it from the simulator's Record tab, and put it there."
        );
    }

    private static InputRecording Load(string path)
    {
        try
        {
            return InputRecording.Load(path);
        }
        catch (SetupException error)
        {
            throw new UiTestException(error.Message, error);
        }
    }

    private void CheckSizeAndRotation(InputRecording recording, string path)
    {
        var recordedSize = recording.Size.Turn(recording.Rotation);
        var ownSize = _screen.Size.Turn(_screen.Rotation);
        if (recordedSize != ownSize)
        {
            throw new UiTestException(
                $"{path} was recorded on a glass of {recordedSize}, and this one is {ownSize}.\n"
                    + "Set HarnessOptions.Module to a module of that size, or record it again."
            );
        }

        if (recording.Rotation != _screen.Rotation)
        {
            throw new UiTestException(
                $"{path} was recorded at rotation {(int)recording.Rotation}, "
                    + $"and this screen is at {(int)_screen.Rotation}.\n"
                    + $"Set HarnessOptions.Rotation to Rotation.{recording.Rotation}, or record it again."
            );
        }
    }

    private void Perform(RecordedStep step, ScreenRemote remote)
    {
        if (step.Touch is { } touch)
        {
            // The contact has been through a driver and its filter once, and a second pass would move it.
            remote.Touch(touch.Finger, touch.Phase, touch.Position);
        }
        else if (step.Input is { } inputEvent)
        {
            input.Send(inputEvent);
        }
        else if (step.Rotation is { } rotation)
        {
            pump.Stepper.Run(() => _screen.Rotation = rotation);
        }
    }

    /// <summary>A mark stands for a secret that showed, or for a scan that the remote view left out.</summary>
    private void EnterSecret(Action enter, string location)
    {
        pump.Settle();
        var showedSecret = _screen.ShowsSecret;
        var scansBefore = input.Scans;
        enter();
        pump.Settle();
        pump.Stepper.ForgetLastTap();
        if (!showedSecret && input.Scans == scansBefore)
        {
            throw new UiTestException(
                $"{location}: a secret showed here, and now none does.\n"
                    + "Start from the screen that the recording began on, or record it again. "
                    + "If the remote view left out a scan here, have the action call Scan."
            );
        }

        if (showedSecret && _screen.ShowsSecret)
        {
            throw new UiTestException(
                $"{location}: the recording goes on once the secret has gone, and it still shows.\n"
                    + "Have the action finish the entry, or leave the page."
            );
        }
    }
}
