using Tft28.Ui.Cli;

namespace Tft28.Ui.Tests.Programs;

public sealed class ModulesCommandTests
{
    [Fact]
    public void Modules_lists_each_module_with_its_buses_and_each_preset()
    {
        using var output = new StringWriter();

        ModulesCommand.Print(output);

        Assert.Matches(@"TFT-H028A1 +240x320 +spi4, spi3, 8080-8, 8080-16\r?\n", output.ToString());
        Assert.All(BoardPreset.All, preset => Assert.Contains(preset.Name, output.ToString()));
    }
}
