namespace Tft28.Ui.Widgets;

/// <summary>What a value in a zone means, from best to worst.</summary>
public enum MeterLevel
{
    /// <summary>As it should be: the theme's success colour and a tick.</summary>
    Good,

    /// <summary>It needs attention: the warning colour and a triangle.</summary>
    Warning,

    /// <summary>It is harmful: the danger colour and a disc.</summary>
    Danger,
}
