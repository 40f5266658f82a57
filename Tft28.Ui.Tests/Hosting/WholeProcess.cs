namespace Tft28.Ui.Tests.Hosting;

/// <summary>
/// The exit code and the environment belong to the whole process, so tests that change them run alone.
/// </summary>
[CollectionDefinition(DisableParallelization = true)]
public sealed class WholeProcess;
