using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Hal;

/// <summary>
/// Finds the calibration that a screen starts with, and saves a new one where the next start will find it. In order of
/// precedence the sources are <see cref="TouchOptions.Calibration"/>, <see cref="TouchOptions.CalibrationFile"/>, the
/// file in the state directory, and the sensor's own.
/// </summary>
public sealed partial class CalibrationStore
{
    private readonly HardwareOptions _options;
    private readonly Size _glass;
    private readonly ILogger _logger;
    private readonly CalibrationImport _import;
    private readonly string _controller;
    private readonly string? _namedFile;
    private readonly string? _storedFile;
    private readonly string? _usersFile;

    /// <summary>Creates the store. No file is touched yet.</summary>
    /// <param name="options">The screen's options.</param>
    /// <param name="sensor">The screen's sensor.</param>
    /// <param name="glass">The size of the unturned glass.</param>
    /// <param name="logger">Is told which file is used, and why one is not.</param>
    /// <param name="screenName">The name of a further screen, which has a file of its own.</param>
    public CalibrationStore(
        HardwareOptions options,
        ITouchSensor sensor,
        Size glass,
        ILogger logger,
        string screenName = ""
    )
        : this(options, sensor, glass, logger, screenName, Environment.GetEnvironmentVariable) { }

    internal CalibrationStore(
        HardwareOptions options,
        ITouchSensor sensor,
        Size glass,
        ILogger logger,
        string screenName,
        Func<string, string?> environment
    )
    {
        _options = options;
        _glass = glass;
        _logger = logger;
        _import = new(options, sensor, glass);
        _controller =
            options.ActualTouchController == TouchController.None
                ? "custom"
                : options.ActualTouchController.ToString().ToLowerInvariant();
        var name = screenName == "" ? "calibration.txt" : $"calibration.{Uri.EscapeDataString(screenName)}.txt";
        _namedFile = string.IsNullOrWhiteSpace(_options.Touch.CalibrationFile)
            ? null
            : Path.GetFullPath(_options.Touch.CalibrationFile);
        _storedFile = StateFolder.Find(options.StateDirectory, environment) is { } folder
            ? Path.Combine(folder, name)
            : null;
        _usersFile = StateFolder.OfUser(environment) is { } own ? Path.Combine(own, name) : null;
    }

    /// <summary>
    /// The file that <see cref="Save"/> writes; null if no state directory is set and the user has no home.
    /// </summary>
    public string? FilePath => _namedFile ?? _storedFile;

    private string CalibrationSetting => _options.NameOf("Touch.Calibration");

    private string FileSetting => _options.NameOf("Touch.CalibrationFile");

    private string StateSetting => _options.NameOf("StateDirectory");

    /// <summary>The calibration to start with, or null for the sensor's own. Call it before the screen runs.</summary>
    /// <remarks>
    /// Without a host, assign a result that is not null to the screen's <c>TouchCalibration</c>. A damaged file in the
    /// state directory never stops a start: it is kept aside and logged.
    /// </remarks>
    /// <exception cref="SetupException">
    /// <see cref="TouchOptions.CalibrationFile"/> is missing, unreadable or wrong.
    /// </exception>
    public TouchCalibration? Load()
    {
        if (_options.Touch.Calibration is { } configured)
        {
            WarnIfPresent(FilePath, $"{CalibrationSetting} is set");
            return configured;
        }

        var named = _namedFile is null ? null : LoadNamed(_namedFile);
        if (named is not null)
        {
            WarnIfPresent(_storedFile == _namedFile ? null : _storedFile, $"{FileSetting} is set");
            return named;
        }

        return _storedFile is null ? null : LoadStored(_storedFile);
    }

    /// <summary>
    /// Checks that <see cref="Save"/> would work, so that nobody calibrates in vain. It creates the folder.
    /// </summary>
    /// <exception cref="SetupException">The file cannot be written, or the next start would not use it.</exception>
    public void VerifyCanSave() => Write(null);

    /// <summary>Replaces <see cref="FilePath"/> atomically, and returns once it is on the disk.</summary>
    /// <exception cref="SetupException">
    /// The file cannot be written, or the next start would not use it. The old one is intact.
    /// </exception>
    public void Save(TouchCalibration calibration)
    {
        if (!calibration.IsUsable)
        {
            throw new ArgumentException(
                $"The calibration {calibration} has a number that is out of range, or puts every touch on one line.",
                nameof(calibration)
            );
        }

        Write(calibration);
    }

    [LoggerMessage(LogLevel.Information, "Touch is calibrated by {File}.")]
    private static partial void LogUsed(ILogger logger, string file);

    [LoggerMessage(LogLevel.Debug, "There is no touch calibration in {File}, so the sensor's own is used.")]
    private static partial void LogAbsent(ILogger logger, string file);

    [LoggerMessage(LogLevel.Warning, "The touch calibration in {File} is not used: {Reason}.")]
    private static partial void LogIgnored(ILogger logger, string file, string reason);

    [LoggerMessage(
        LogLevel.Warning,
        "The stored touch calibration is damaged, so the default is used; calibrate again. {Damage} {Outcome}"
    )]
    private static partial void LogDamaged(ILogger logger, string damage, string outcome);

    /// <summary>The version of a file that a later release wrote.</summary>
    private static int? NewerVersionOf(string path)
    {
        try
        {
            var version = StoredCalibration.VersionOf(CalibrationText.Read(path));
            return version > StoredCalibration.Version ? version : null;
        }
        catch (Exception error) when (error is SetupException or FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    private CalibrationText ReadNamed(string path)
    {
        try
        {
            return CalibrationText.Read(path);
        }
        catch (Exception error) when (TextFile.IsFileError(error))
        {
            throw TextFile.Unreadable($"calibration file ({FileSetting})", path, error);
        }
    }

    private TouchCalibration? LoadNamed(string path)
    {
        var text = ReadNamed(path);
        return StoredCalibration.IsOurs(text)
            ? Match(StoredCalibration.Parse(text), path)
            : Use(_import.Parse(text), path);
    }

    private TouchCalibration? LoadStored(string path)
    {
        try
        {
            var text = CalibrationText.Read(path);
            var version = StoredCalibration.VersionOf(text);
            if (version > StoredCalibration.Version)
            {
                var known = StoredCalibration.Version;
                WarnOfUnused(path, $"its format's version is {version}, and this release knows only {known}");
                return null;
            }

            return Match(StoredCalibration.Parse(text), path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            // The usual trap: calibrated from a shell, and then run as a service with a state directory of its own.
            var name = TextFile.Name(path);
            LogAbsent(_logger, name);
            WarnIfPresent(_usersFile, $"this program looks for {name}; copy it there");
        }
        catch (Exception error) when (TextFile.IsFileError(error))
        {
            WarnOfUnused(path, TextFile.Name(error.Message.TrimEnd('.')));
        }
        catch (SetupException damage)
        {
            var outcome = KeepAside(path);
            LogDamaged(_logger, damage.Message.Split('\n')[0], outcome);
        }

        return null;

        static string KeepAside(string path)
        {
            try
            {
                var file = AtomicFile.BehindLinks(path);
                File.Move(file, file + ".damaged", overwrite: true);
                return $"It is kept as {TextFile.Name(file)}.damaged.";
            }
            catch (Exception error) when (TextFile.IsFileError(error))
            {
                return $"It could not be moved aside: {TextFile.Name(error.Message)}";
            }
        }
    }

    private TouchCalibration? Match(StoredCalibration stored, string path)
    {
        if (stored.Controller == _controller && stored.Glass == _glass)
        {
            return Use(stored.Map, path);
        }

        WarnOfUnused(
            path,
            $"it is for {TextFile.Quote(stored.Controller)} on a {stored.Glass} glass, "
                + $"and this is '{_controller}' on {_glass}; calibrate again"
        );
        return null;
    }

    private TouchCalibration Use(TouchCalibration map, string path)
    {
        var name = TextFile.Name(path);
        LogUsed(_logger, name);
        return map;
    }

    private void WarnOfUnused(string path, string reason) => LogIgnored(_logger, TextFile.Name(path), reason);

    private void WarnIfPresent(string? path, string reason)
    {
        if (File.Exists(path))
        {
            WarnOfUnused(path, reason);
        }
    }

    private void Write(TouchCalibration? calibration)
    {
        var path = RequireFileThatIsUsed();
        try
        {
            var newer = NewerVersionOf(path);
            if (calibration is null)
            {
                AtomicFile.Rehearse(path);
                return;
            }

            if (newer is not null)
            {
                // The copy must be on the disk before the original goes.
                AtomicFile.Write($"{AtomicFile.BehindLinks(path)}.version-{newer}", File.ReadAllBytes(path));
            }

            AtomicFile.Write(path, new StoredCalibration(calibration, _controller, _glass).Format());
        }
        catch (Exception error) when (TextFile.IsFileError(error))
        {
            throw new SetupException(
                $"Cannot save the calibration as {TextFile.Name(path)}: {TextFile.Name(error.Message)}\n"
                    + $"Let the user '{Environment.UserName}' write to that folder, or set "
                    + $"{(_namedFile is null ? StateSetting : FileSetting)} to a writable place.",
                error
            );
        }
    }

    private string RequireFileThatIsUsed()
    {
        if (_options.Touch.Calibration is not null)
        {
            throw new SetupException(
                $"A saved calibration would not be used, because {CalibrationSetting} is set and comes first.\n"
                    + "Remove that setting, and calibrate again."
            );
        }

        if (_namedFile is not null && !StoredCalibration.IsOurs(ReadNamed(_namedFile)))
        {
            throw new SetupException(
                "A saved calibration would not be used, "
                    + $"because {FileSetting} names {TextFile.Name(_namedFile)}, "
                    + "which is another program's file and is never overwritten.\n"
                    + "Remove that setting, and calibrate again."
            );
        }

        if (FilePath is null)
        {
            throw new SetupException(
                $"There is nowhere to save a calibration: the user '{Environment.UserName}' has no home.\n"
                    + $"Set {StateSetting}."
            );
        }

        if (Directory.Exists(FilePath))
        {
            throw new SetupException(
                $"Cannot save the calibration as {TextFile.Name(FilePath)}: that is a folder.\nMove it away."
            );
        }

        return FilePath;
    }
}
