namespace Oven;

/// <summary>An operator chooses the programme that is next, and a supervisor edits them.</summary>
internal sealed class ProgrammesPage : RecipesPage<Programme>
{
    public ProgrammesPage(Recipes<Programme> programmes, Controller controller)
        : base(programmes)
    {
        Title = "Programmes";
        Summary = Summarize;
        Icon = DrawProfile;
        Edit = recipe => Navigator.Push(new ProgrammeEditor(recipe)).ResultAsync();
        CanChoose = _ => RefuseDuringRun(controller);
        LevelToChoose = AccessLevel.Operator;
        LevelToChange = AccessLevel.Supervisor;
        RecipeChosen += (_, _) => Navigator.GoHome();
    }

    private static Task<bool> RefuseDuringRun(Controller controller)
    {
        if (controller.Status.IsActive)
        {
            throw new CommandRefusedException("A run is under way.");
        }

        return Task.FromResult(true);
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
        return new IconShape($"M0 19{string.Concat(corners)}L24 19Z");
    }

    private string Summarize(Programme programme)
    {
        var course = new Course(programme);
        return $"{this.DescribeCelsius(course.PeakCelsius)} · {this.DescribeTime(course.Length)}";
    }
}
