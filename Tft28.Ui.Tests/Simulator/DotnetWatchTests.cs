using System.Diagnostics;
using System.Security;
using System.Text;

namespace Tft28.Ui.Tests.Simulator;

public class DotnetWatchTests(Chromium chromium)
{
    private const string Announcement = "The simulator is at ";

    [Fact]
    public async Task An_edit_under_dotnet_watch_shows_in_the_browser_and_the_application_keeps_its_state()
    {
        using var folder = new TempFolder();

        // The SDK leaves folders behind, and a process that is killed leaves its pipes.
        using var temporaryFiles = new TempFolder();
        File.WriteAllText(folder["Edited.csproj"], Project());
        File.WriteAllText(folder["Program.cs"], Program);
        File.WriteAllText(folder["HomePage.cs"], HomePage("0xFF0000"));
        using var watch = Process.Start(
            new ProcessStartInfo(
                "dotnet",
                [
                    "watch",
                    "--non-interactive",
                    "--",
                    "--Tft28:Simulator:Enabled=true",
                    "--Tft28:Simulator:Url=http://127.0.0.1:0",
                    $"--Tft28:StateDirectory={folder["state"]}",
                ]
            )
            {
                WorkingDirectory = folder.Path,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment =
                {
                    ["DOTNET_WATCH_SUPPRESS_BROWSER_REFRESH"] = "1",
                    ["MSBUILDDISABLENODEREUSE"] = "1",
                    ["UseSharedCompilation"] = "false",
                    ["TMPDIR"] = temporaryFiles.Path,
                },
            }
        );
        watch.BeginErrorReadLine();
        try
        {
            await using var browser = await chromium.OpenAsync(await AddressAsync(watch.StandardOutput));
            _ = watch.StandardOutput.ReadToEndAsync(TestEnds);
            await browser.WaitForPixelAsync(new(120, 160), Red);

            File.WriteAllText(folder["HomePage.cs"], HomePage("visits.Count > 1 ? 0x0000FFu : 0x00FF00u"));

            // It is blue only in the process that has built the page before.
            await browser.WaitForPixelAsync(new(120, 160), Blue);
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
            await watch.WaitForExitAsync(CancellationToken.None);
        }
    }

    private static string Program =>
        """
            using Microsoft.Extensions.DependencyInjection;
            using Microsoft.Extensions.Hosting;
            using Tft28.Ui.Hosting;

            var builder = Host.CreateApplicationBuilder(args);
            builder.Services.AddSingleton(new List<int>()).AddTft28Ui().UseHomePage<HomePage>().AddSimulator();
            await builder.Build().RunAsync();
            """;

    private static string HomePage(string rgb) =>
        $$"""
            using Tft28.Ui;

            sealed class HomePage : Page
            {
                public HomePage(List<int> visits)
                {
                    visits.Add(1);
                    Content = new Patch(Color.FromRgb({{rgb}}));
                }
            }

            sealed class Patch(Color color) : Widget
            {
                protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, color);
            }
            """;

    /// <summary>
    /// It takes the libraries as they lie beside the tests, so that nothing is restored or built again.
    /// </summary>
    private static string Project()
    {
        var built = SecurityElement.Escape(AppContext.BaseDirectory);
        return $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <RunAnalyzers>false</RunAnalyzers>
              </PropertyGroup>
              <ItemGroup>
                <FrameworkReference Include="Microsoft.AspNetCore.App" />
                <Reference Include="{built}Tft28.Ui.dll;{built}Tft28.Ui.Hal.dll" />
                <Reference Include="{built}Tft28.Ui.Hosting.dll;{built}Tft28.Ui.Simulator.dll" />
                <None Include="{built}libSkiaSharp.*;{built}libHarfBuzzSharp.*"
                      CopyToOutputDirectory="PreserveNewest" />
              </ItemGroup>
            </Project>
            """;
    }

    private static async Task<Uri> AddressAsync(StreamReader output)
    {
        var said = new StringBuilder();
        while (await output.ReadLineAsync(TestEnds) is { } line && !line.Contains(": error ", StringComparison.Ordinal))
        {
            if (line.Split(Announcement) is [_, var address])
            {
                return new Uri(address);
            }

            said.AppendLine(line);
        }

        throw new InvalidOperationException($"The application did not start:\n{said}");
    }
}
