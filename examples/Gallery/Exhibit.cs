namespace Gallery;

/// <summary>One sample. The docs quote its code, and show its snapshot.</summary>
/// <param name="Name">What it shows, such as a widget's name.</param>
/// <param name="Create">Builds it.</param>
/// <param name="FillsPage">Whether it takes all the room that there is, as a list does.</param>
/// <param name="Title">The title of its page, if that is not its name.</param>
internal sealed record Exhibit(string Name, Func<Widget> Create, bool FillsPage = false, string? Title = null);
