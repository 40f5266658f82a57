using System.Runtime.InteropServices;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Groups changed pixels into the windows that cost the least bus time, and never more than their bounding box.
/// </summary>
internal sealed class WindowPlanner
{
    /// <summary>
    /// Planning by columns takes as long again, so it is tried only if the plan by rows wastes this many pixels' time.
    /// </summary>
    private const int WasteWorthASecondPlan = 8000;

    private readonly ChangeMask _transposed;
    private readonly BandPlanner _byRows;
    private readonly BandPlanner _byColumns;
    private readonly List<Rect> _windows = new(64);

    public WindowPlanner(Size size)
    {
        Changed = new ChangeMask(size);
        _transposed = new ChangeMask(new Size(size.Height, size.Width));
        _byRows = new BandPlanner(Changed);
        _byColumns = new BandPlanner(_transposed);
    }

    /// <summary>The pixels to cover. Planning clears it.</summary>
    public ChangeMask Changed { get; }

    /// <summary>The latest plan.</summary>
    public ReadOnlySpan<Rect> Windows => CollectionsMarshal.AsSpan(_windows);

    public ReadOnlySpan<Rect> Plan(DisplayCost displayCost)
    {
        _windows.Clear();
        var cost = new WindowCost(InPixels(displayCost.PerWindow), InPixels(displayCost.PerWindowInSameRows));
        var (bounds, count) = Changed.Measure();
        if (count > 0)
        {
            _windows.Add(bounds);
        }

        if (bounds.Area - count > cost.SameRows)
        {
            Improve(cost.Window + bounds.Area, count, cost);
        }

        Changed.Clear();
        return Windows;

        long InPixels(double time) =>
            (long)Math.Clamp(Math.Round(time / Math.Max(displayCost.PerPixel, 1e-6)), 0, int.MaxValue);
    }

    private void Improve(long best, int changed, WindowCost cost)
    {
        var byRows = _byRows.Plan(cost);
        if (byRows < best)
        {
            best = byRows;
            _windows.Clear();
            _windows.AddRange(_byRows.Windows);
        }

        if (best - changed <= WasteWorthASecondPlan)
        {
            return;
        }

        // Windows in the same columns are as cheap as windows in the same rows.
        Changed.TransposeInto(_transposed);
        var byColumns = _byColumns.Plan(cost);
        if (byColumns < best)
        {
            _windows.Clear();
            foreach (var window in _byColumns.Windows)
            {
                _windows.Add(new Rect(window.Y, window.X, window.Height, window.Width));
            }
        }
    }
}
