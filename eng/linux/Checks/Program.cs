using Tft28.Ui.LinuxChecks;

Programs.MayBeStale = args.Contains("--stale");
var words = args.Where(word => word != "--stale").ToArray();
if (words is ["--prepare"])
{
    var publishing = Programs.PublishAllAsync();
    Machine.Prepare();
    await publishing;
    return 0;
}

if (words is ["--shell", .. var command])
{
    using var machine = Machine.Restore();
    return machine.OpenShell(string.Join(' ', command));
}

return new Runner(words).Run();
