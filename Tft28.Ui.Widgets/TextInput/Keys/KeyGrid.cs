namespace Tft28.Ui.Widgets;

/// <summary>
/// Rows of keys that share all the room it is given, with no dead pixel between them. It never mirrors.
/// </summary>
internal sealed class KeyGrid : Widget
{
    /// <summary>With a few dozen keys, the knob's full acceleration would only overshoot.</summary>
    private const int MaxGain = 3;

    private readonly List<KeyFace> _faces = [];
    private readonly KeyPreview _preview = new();
    private readonly KeyPressTracker _press;
    private KeyCap[][] _rows = [];

    /// <summary>False from a change of shape to the next layout, while the keys' boxes are out of date.</summary>
    private bool _isPlaced;

    public KeyGrid()
    {
        _press = new(this, _preview);
        Direction = FlowDirection.LeftToRight;
        CountsEveryTap = true;
        ChildWidgets.Add(_preview);
        TouchDown += _press.OnTouchDown;
        TouchMove += _press.OnTouchMove;
        TouchEnd += _press.OnTouchEnd;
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

    public bool TakesTouches => _isPlaced && IsShown && !IsCovered;

    protected override Rect PaintBounds => default;

    private int FocusedIndex => Screen?.Focus is KeyFace face ? _faces.IndexOf(face) : -1;

    /// <summary>The single key with which the user leaves a keyboard's page.</summary>
    public static KeyGrid Cancel(Action press)
    {
        var grid = new KeyGrid();
        grid.Localize(_ =>
            grid.Show([
                [new(grid.Translate("Cancel"), press, KeyLook.Bare) { Icon = Icons.Close }],
            ])
        );
        return grid;
    }

    /// <summary>Shows other keys. Only those that differ are repainted, and the focus keeps its place.</summary>
    public void Show(KeyCap[][] rows)
    {
        var keepsShape = rows.Length == _rows.Length && rows.Zip(_rows, HaveSameWidths).All(isSame => isSame);
        var focus = keepsShape ? -1 : SamePlaceIn(rows, FocusedIndex);
        KeyCap[] caps = [.. rows.SelectMany(row => row)];
        _rows = rows;
        if (!keepsShape)
        {
            _isPlaced = false;
            _press.Cancel();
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

    public KeyFace? FaceAt(Point point)
    {
        foreach (var face in _faces)
        {
            if (face.IsEnabled && face.Bounds.Contains(point))
            {
                return face;
            }
        }

        return null;
    }

    public void Press(KeyCap cap)
    {
        // Done must act once, however hurried the finger.
        CountsEveryTap = cap.Look != KeyLook.Primary;
        cap.Press();
    }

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
                at += _rows[row][column].Width;
                var right = (int)Math.Round(at * unit);
                var cell = Rect.FromEdges(
                    column == 0 ? 0 : left,
                    top,
                    column == _rows[row].Length - 1 ? Bounds.Width : right,
                    bottom
                );
                var face = _faces[index];
                index++;
                face.Overhang = new(left - cell.X, 0, cell.Right - right, 0);
                face.SideGap = KeyFace.SideGapFor(unit / Theme.Scale);
                ArrangeChild(face, cell);
            }
        }

        ArrangeChild(
            _preview,
            new(0, 0, Math.Min(_preview.Box.Width, Bounds.Width), Math.Min(_preview.Box.Height, Bounds.Height))
        );
        _isPlaced = true;
    }

    private static bool HaveSameWidths(KeyCap[] row, KeyCap[] other) =>
        row.Select(cap => cap.Width).SequenceEqual(other.Select(cap => cap.Width));

    private static double WidthOf(KeyCap[] row) => row.Sum(static cap => cap.Width);

    /// <summary>Rows count from the bottom, where the keys that turn pages are.</summary>
    private int SamePlaceIn(KeyCap[][] rows, int index)
    {
        if (index < 0 || rows.Length == 0)
        {
            return -1;
        }

        var row = 0;
        while (index >= _rows[row].Length)
        {
            index -= _rows[row].Length;
            row++;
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

    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        var index = FocusedIndex;
        if (key.Key == Key.Enter && index >= 0)
        {
            key.Handled = true;
            key.KeepsHold = _faces[index].Cap.Repeats;
            if (!key.IsRepeat)
            {
                _press.PressByEnter(_faces[index]);
            }
        }
    }

    private void OnKeyUp(object? sender, KeyEventArgs key)
    {
        if (key.Key == Key.Enter)
        {
            _press.ReleaseEnter(acts: !key.IsCancelled);
        }
    }

    private void OnTurned(object? sender, TurnEventArgs turn)
    {
        var index = FocusedIndex;
        if (Accelerates && turn.FastSteps != turn.Steps && index >= 0)
        {
            // A spin stops at the last key; only a slow turn leaves the grid.
            turn.Handled = true;
            var gain = Math.Min(MaxGain, turn.FastSteps / turn.Steps);
            Focus(Math.Clamp(index + (turn.Steps * gain), 0, _faces.Count - 1));
        }
    }

    private void OnFaceFocusChanged()
    {
        _press.ReleaseEnter(acts: false);
        FocusMoved?.Invoke();
    }
}
