using System.ComponentModel;

namespace Tft28.Ui.Hal;

/// <summary>Hears each command that a driver hands to its bus, on the driver's thread.</summary>
/// <param name="command">The command.</param>
/// <param name="data">Its parameters, its pixels or the panel's answer. They last only for the call.</param>
/// <param name="isAnswer">Whether the data came from the panel.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void CommandListener(Dcs command, ReadOnlySpan<byte> data, bool isAnswer);
