namespace Tft28.Ui.Hal.Emulation;

// What noise does to a controller.
internal sealed partial class PanelChip
{
    /// <summary>
    /// A driver cannot know of a fault, so what it sends may not fit the registers until it has set them again. That
    /// may take the rest of one refresh and the whole of the next. Each of those ends with "display on".
    /// </summary>
    private int _excusedRefreshes;

    public bool IsDriverExcused => _excusedRefreshes > 0;

    public void ResetSilently()
    {
        LosePower();
        _excusedRefreshes = 2;
    }

    public void CorruptMemory(Rect cells) => _memory.Garble(cells);

    public void CorruptRegister(Random random)
    {
        var registers = Registers;
        var rows = _glass.Memory.Height;
        Action[] faults =
        [
            () => registers.Inverts ^= true,
            () => registers.IsIdle ^= true,
            () => registers.IsOn = false,
            () => registers.IsAwake = false,
            () => registers.PulsesTearing ^= true,
            () => registers.PixelFormat ^= 0x33,
            () =>
            {
                registers.IsPartial = true;
                registers.PartialRows = (random.Next(rows), random.Next(rows));
            },
            () =>
            {
                registers.ScrollArea = (0, rows);
                registers.ScrollStart = random.Next(rows);
            },
            () => _memory.Mode ^= (MemoryAccess)(1 << random.Next(3, 8)),
            () => _memory.Window = new Rect(random.Next(8), random.Next(8), 1 + random.Next(8), 1 + random.Next(8)),
        ];
        faults[random.Next(faults.Length)]();
        _excusedRefreshes = 2;
    }

    private void ViolateUnlessExcused(string rule)
    {
        if (!IsDriverExcused)
        {
            _violate(rule);
        }
    }
}
