namespace Tft28.Ui.Hal.Emulation;

/// <summary>A command as the emulated panel decoded it.</summary>
/// <param name="Time">When it arrived.</param>
/// <param name="Command">The command.</param>
/// <param name="Data">The parameters or pixel bytes that followed it.</param>
internal sealed record TracedCommand(TimeSpan Time, Dcs Command, IReadOnlyList<byte> Data)
{
    /// <summary>
    /// The command and its data in hexadecimal, such as <c>2A 00 00 00 EF</c>; for pixels, only their bytes' count.
    /// </summary>
    public override string ToString() =>
        Command == Dcs.WriteMemoryStart
            ? FormattableString.Invariant($"2C ({Data.Count} bytes)")
            : BitConverter.ToString([(byte)Command, .. Data]).Replace('-', ' ');
}
