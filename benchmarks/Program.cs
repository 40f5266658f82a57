using System.CommandLine;
using Tft28.Ui.Benchmarks;
using Tft28.Ui.Cli;

var tool = new ToolHost(args, ui => ui.Configure(options => options.Refresh = null));
return await tool.RunAsync(
    new RootCommand("Measures Tft28.Ui on its reference scenes.")
    {
        ScenesCommand.Create(tool),
        BusesCommand.Create(),
        LatencyCommand.Create(),
        TearingCommand.Create(),
        TransitionsCommand.Create(tool),
        ScalingCommand.Create(),
        HistoryCommand.Create(),
        SnapshotCommand.Create(),
        PlayCommand.Create(tool),
    }
);
