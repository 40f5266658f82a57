namespace Oven;

/// <summary>An operator chooses the programme that is next, and a supervisor edits them.</summary>
internal sealed class ProgrammesPage : RecipesPage<Programme>
{
    public ProgrammesPage(Recipes<Programme> programmes)
        : base(programmes)
    {
        Title = "Programmes";
        Summary = Summarize;
        Edit = recipe => Navigator.Push(new ProgrammeEditor(recipe)).ResultAsync();
        LevelToChoose = AccessLevel.Operator;
        LevelToChange = AccessLevel.Supervisor;
        RecipeChosen += (_, _) => Navigator.GoHome();
    }

    private string Summarize(Programme programme)
    {
        var course = new Course(programme);
        return $"{this.DescribeCelsius(course.PeakCelsius)} · {this.DescribeTime(course.Length)}";
    }
}
