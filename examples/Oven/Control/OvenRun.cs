namespace Oven;

/// <summary>
/// A run, as it is stored for a power cut. It has its own copy of the programme, so an edit does not change it.
/// </summary>
/// <param name="Name">The programme's name.</param>
/// <param name="Programme">Its steps.</param>
/// <param name="StartCelsius">Where the first ramp began.</param>
/// <param name="Elapsed">The programme's own clock, which stands still while the run waits.</param>
internal sealed record OvenRun(string Name, Programme Programme, double StartCelsius, TimeSpan Elapsed)
{
    public Course PlotCourse() => new(Programme, StartCelsius);

    public bool IsOf(Recipe<Programme>? recipe) =>
        recipe?.Name == Name && recipe.Value.Steps.SequenceEqual(Programme.Steps);

    public string? FindFault()
    {
        if (Programme.FindFault() is { } fault)
        {
            return fault;
        }

        var isPossible =
            Readings.IsPlausible(StartCelsius) && Elapsed >= TimeSpan.Zero && Elapsed <= PlotCourse().Length;
        return isPossible ? null : "The run lies outside its programme.";
    }
}
