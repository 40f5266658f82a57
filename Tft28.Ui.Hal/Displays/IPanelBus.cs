namespace Tft28.Ui.Hal;

/// <summary>Moves commands and data to a display controller, and knows nothing of what they mean.</summary>
internal interface IPanelBus
{
    DisplayCost Cost { get; }

    void Open();

    void Send(Dcs command, ReadOnlySpan<byte> data);

    /// <summary>Releases whatever <see cref="Open"/> got hold of.</summary>
    void Close();
}
