using System.Collections.Concurrent;

namespace Oven;

/// <summary>An operator chooses the programme that is next, and a supervisor edits them.</summary>
internal sealed class ProgrammesPage : RecipesPage<Programme>
{
    private const int MaxProfiles = 500;

    /// <summary>By their paths, since the screen would rasterise and keep each new icon.</summary>
    private static readonly ConcurrentDictionary<string, IconShape> Profiles = [];

    public ProgrammesPage(Recipes<Programme> programmes, Controller controller)
        : base(programmes)
    {
        Title = "Programmes";
        Summary = Summarize;
        Icon = DrawProfile;
        Edit = recipe => Navigator.Push(new ProgrammeEditor(recipe)).ResultAsync();
        CanChoose = _ =>
            controller.Status.IsActive
                ? throw new CommandRefusedException("A run is under way.")
                : Task.FromResult(true);
        LevelToChoose = AccessLevel.Operator;
        LevelToChange = AccessLevel.Supervisor;
        RecipeChosen += (_, _) => Navigator.GoHome();
    }

    /// <summary>The area under the programme's line, in a box of 24.</summary>
    private static IconShape DrawProfile(Programme programme)
    {
        var course = new Course(programme);
        var corners = course
            .PointsFrom(TimeSpan.Zero)
            .Select(point =>
            {
                var x = 24 * point.After / course.Length;
                var y = 19 - (14 * point.Celsius / course.PeakCelsius);
                return FormattableString.Invariant($"L{x:0.00} {y:0.00}");
            });
        if (Profiles.Count >= MaxProfiles)
        {
            Profiles.Clear();
        }

        return Profiles.GetOrAdd($"M0 19{string.Concat(corners)}L24 19Z", path => new IconShape(path));
    }

    private string Summarize(Programme programme)
    {
        var course = new Course(programme);
        return $"{this.DescribeCelsius(course.PeakCelsius)} · {this.DescribeTime(course.Length)}";
    }
}
