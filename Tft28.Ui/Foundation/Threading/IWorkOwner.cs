namespace Tft28.Ui;

/// <summary>What a piece of the application's code is run for. In practice it is a widget.</summary>
internal interface IWorkOwner
{
    /// <summary>The group that async work begun by the code belongs to.</summary>
    WorkGroup? Work { get; }

    /// <summary>What the log and <see cref="ScreenError.WidgetPath"/> call it. It may throw.</summary>
    string Path { get; }
}
