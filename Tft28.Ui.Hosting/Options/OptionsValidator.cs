using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>Checks one screen's options, and reports its problems together.</summary>
internal sealed class OptionsValidator(Tft28UiBuilder builder, IServiceProvider services)
    : IValidateOptions<Tft28Options>
{
    public ValidateOptionsResult Validate(string? name, Tft28Options options)
    {
        if (name != builder.Name || (builder.ForeignScreen is not null && options.Unreadable.Count == 0))
        {
            return ValidateOptionsResult.Skip;
        }

        // A value that could not be read would be reported a second time as missing.
        var problems = options.Unreadable.Count > 0 ? options.Unreadable : Problems(options);
        return problems.Count switch
        {
            0 => ValidateOptionsResult.Success,
            <= ConfigurationReader.MaxProblems => ValidateOptionsResult.Fail(problems),
            _ => ValidateOptionsResult.Fail([
                .. problems.Take(ConfigurationReader.MaxProblems),
                "There are more problems. Correct these first.",
            ]),
        };
    }

    private List<string> Problems(Tft28Options options) =>
        [
            .. Hardware.Check(options, includeDisplay: builder.Display is null),
            .. InputSetup.Problems(builder, options, services),
            .. options.Simulator.Problems(options.NameOf("Simulator")),
            .. options.Remote.Problems(options.NameOf("Remote")),
            .. OwnProblems(options),
        ];

    private IEnumerable<string> OwnProblems(Tft28Options options)
    {
        var section = options.SectionPath;
        if (options.BlockedAfter is not { TotalSeconds: >= 1, TotalDays: <= 1 })
        {
            yield return $"{section}:BlockedAfter must be from a second to a day. Use a time such as 00:00:03.";
        }

        if (options.StopTimeout is not { TotalSeconds: >= 2, TotalHours: <= 1 })
        {
            yield return $"{section}:StopTimeout must be from 2 s to an hour. Use a time such as 00:00:05.";
        }

        if (options.Simulator.Enabled && services.GetKeyedService<ISimulator>(builder.Name) is null)
        {
            yield return $"{section}:Simulator:Enabled is true, but this program has no simulator. "
                + "Reference the package Tft28.Ui.Simulator "
                + "and call AddTft28Ui().AddSimulator(), or set the key to false.";
        }

        if (options.Remote.Enabled && services.GetKeyedService<ISimulator>(builder.Name) is null)
        {
            yield return $"{section}:Remote:Enabled is true, but this program has no remote view. "
                + "Reference the package Tft28.Ui.Simulator, "
                + "call AddTft28Ui().AddSimulator() and publish without Tft28Simulator=false, or set the key to false.";
        }
    }
}
