namespace Oven;

/// <summary>A programme's name, its time and its steps.</summary>
internal sealed class RunProgress : Column
{
    private readonly Marquee _name = new("")
    {
        Name = "Programme",
        Role = TextRole.Control,
        Grow = 1,
    };
    private readonly Label _time = new() { Name = "Time", Role = TextRole.Caption };
    private readonly StepMarks _steps = new() { ShowsNumbers = false };

    public RunProgress()
    {
        Gap = 2;
        Add(new Row { _name, _time });
        Add(_steps);
    }

    public void ShowRun(OvenStatus status)
    {
        var course = status.Course!;
        _name.Text = status.Run!.Name;
        _time.Text = Translate("{0} left", this.DescribeTime(course.Length - status.Elapsed));
        _steps.Count = status.Run.Programme.Steps.Length;
        _steps.Current = status.Leg!.StepIndex;
        _steps.Progress = course.ShareOfStepAt(status.Elapsed);
    }

    public void ShowNext(Recipe<Programme>? next)
    {
        _name.Text = next?.Name ?? Translate("No programme");
        _time.Text = next is null ? "" : this.DescribeTime(new Course(next.Value).Length);
        _steps.Count = next?.Value.Steps.Length ?? 1;
        _steps.Current = -1;
    }
}
