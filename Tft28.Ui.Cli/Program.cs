using System.CommandLine;
using Tft28.Ui.Cli;

var tool = new ToolHost(args);
return await tool.RunAsync(new RootCommand("Brings up a TFT module for Tft28.Ui.") { TestCardCommand.Create(tool), CalibrateCommand.Create(tool) });
