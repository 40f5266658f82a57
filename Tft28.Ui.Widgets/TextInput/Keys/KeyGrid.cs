namespace Tft28.Ui.Widgets;

/// <summary>
/// Rows of keys that share all the room it is given, with no dead pixel between them. It never mirrors.
/// </summary>
internal sealed partial class KeyGrid : Widget
{
    private readonly List<KeyFace> _faces = [];
    private readonly KeyPreview _preview = new();
    private KeyCap[][] _rows = [];

    /// <summary>False from a change of shape to the next layout, while the keys' boxes are out of date.</summary>
    private bool _isPlaced;

    public KeyGrid()
    {
        Direction = FlowDirection.LeftToRight;
        CountsEveryTap = true;
        ChildWidgets.Add(_preview);
        TouchDown += OnTouchDown;
        TouchMove += OnTouchMove;
        TouchEnd += OnTouchEnd;
        KeyDown += OnKeyDown;
        KeyUp += OnKeyUp;
        Turned += OnTurned;
    }

    /// <summary>One of the keys has gained or lost the focus.</summary>
    public event Action? FocusMoved;

    /// <summary>Whether a quick turn of the knob skips keys.</summary>
    public bool Accelerates { get; init; }

    public bool ShowsPress
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    } = true;

    protected override Rect PaintBounds => default;

    private int FocusedIndex => Screen?.Focus is KeyFace face ? _faces.IndexOf(face) : -1;

    /// <summary>Shows other keys. Only those that differ are repainted, and the focus keeps its place.</summary>
    public void Show(KeyCap[][] rows)
    {
        var keepsShape =
            rows.Length == _rows.Length
            && rows.Zip(_rows)
                .All(pair => pair.First.Select(cap => cap.Width).SequenceEqual(pair.Second.Select(cap => cap.Width)));
        var focus = keepsShape ? -1 : SamePlaceIn(rows, FocusedIndex);
        KeyCap[] caps = [.. rows.SelectMany(row => row)];
        _rows = rows;
        if (!keepsShape)
        {
            _isPlaced = false;
            Release(acts: false);
            Invalidate(Affects.LayoutOnly);
        }

        for (var i = 0; i < caps.Length; i++)
        {
            if (i == _faces.Count)
            {
                _faces.Add(new KeyFace(caps[i], OnFaceFocusChanged));
                ChildWidgets.Insert(i, _faces[i]);
            }

            _faces[i].Cap = caps[i];
        }

        Focus(focus);
        while (_faces.Count > caps.Length)
        {
            var last = _faces[^1];
            _faces.Remove(last);
            ChildWidgets.Remove(last);
        }
    }

    /// <summary>Moves the focus to the first key that matches, if that can take it.</summary>
    public void Focus(Predicate<KeyCap> which) => Focus(_faces.FindIndex(face => which(face.Cap)));

    public Widget? Find(Predicate<KeyCap> which) => _faces.Find(face => which(face.Cap));

    protected override Size Measure(Constraints limits) => default;

    protected override void Arrange()
    {
        var widest = 0.0;
        foreach (var row in _rows)
        {
            widest = Math.Max(widest, WidthOf(row));
        }

        var unit = Bounds.Width / widest;
        var index = 0;
        for (var row = 0; row < _rows.Length; row++)
        {
            var top = (int)((long)Bounds.Height * row / _rows.Length);
            var bottom = (int)((long)Bounds.Height * (row + 1) / _rows.Length);
            var at = (widest - WidthOf(_rows[row])) / 2;
            for (var column = 0; column < _rows[row].Length; column++)
            {
                var left = (int)Math.Round(at * unit);
                var right = (int)Math.Round((at += _rows[row][column].Width) * unit);
                var cell = Rect.FromEdges(
                    column == 0 ? 0 : left,
                    top,
                    column == _rows[row].Length - 1 ? Bounds.Width : right,
                    bottom
                );
                var face = _faces[index++];
                face.Reach = new(left - cell.X, 0, cell.Right - right, 0);
                face.SideGap = KeyFace.SideGapFor(unit);
                ArrangeChild(face, cell);
            }
        }

        ArrangeChild(
            _preview,
            new(0, 0, Math.Min(KeyPreview.Box.Width, Bounds.Width), Math.Min(KeyPreview.Box.Height, Bounds.Height))
        );
        _isPlaced = true;
    }

    private static double WidthOf(KeyCap[] row) => row.Sum(static cap => cap.Width);

    /// <summary>Rows count from the bottom, where the keys that turn pages are.</summary>
    private int SamePlaceIn(KeyCap[][] rows, int index)
    {
        if (index < 0 || rows.Length == 0)
        {
            return -1;
        }

        var row = 0;
        for (; index >= _rows[row].Length; row++)
        {
            index -= _rows[row].Length;
        }

        row = Math.Max(0, rows.Length - (_rows.Length - row));
        return rows.Take(row).Sum(keys => keys.Length) + Math.Min(index, rows[row].Length - 1);
    }

    private void Focus(int index)
    {
        if (index >= 0 && _faces[index] is { Screen: { } screen } face && face.IsReachable())
        {
            screen.Focus = face;
        }
    }
}
