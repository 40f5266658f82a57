namespace Tft28.Ui;

/// <summary>
/// How an animation's speed changes on its way. For a curve of your own, apply it to <see cref="Linear"/>.
/// </summary>
public enum Easing
{
    /// <summary>It starts fast and comes to rest gently.</summary>
    Out,

    /// <summary>It starts gently and ends fast.</summary>
    In,

    /// <summary>It starts and ends gently.</summary>
    InOut,

    /// <summary>It keeps one speed.</summary>
    Linear,
}
