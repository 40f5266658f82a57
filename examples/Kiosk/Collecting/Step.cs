namespace Kiosk;

/// <summary>The steps of a collection, in their order.</summary>
internal enum Step
{
    Code,
    Name,
    Open,
    Take,
}

internal static class StepExtensions
{
    /// <summary>The strip along the top of each page of a collection.</summary>
    public static StepMarks Marks(this Step step, double progress = 0) =>
        new()
        {
            Count = Enum.GetValues<Step>().Length,
            Current = (int)step,
            Progress = progress,
            ShowsNumbers = false,
            Margin = new Insets(8, 3, 8, 0),
        };
}
