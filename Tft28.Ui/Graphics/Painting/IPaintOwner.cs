namespace Tft28.Ui;

/// <summary>What a painter needs to know of the widget that it draws.</summary>
internal interface IPaintOwner
{
    Theme Theme { get; }

    bool IsRightToLeft { get; }

    /// <summary>The size of the box that a gradient spans.</summary>
    Size PaintedSize { get; }
}
