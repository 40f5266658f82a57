namespace Kiosk;

/// <summary>Texts over a button, with the cabinet beside them on a wide screen, and above them on a tall one.</summary>
internal sealed class CabinetLayout : Widget
{
    private readonly Grid _grid = [];
    private readonly Widget _cabinet;
    private readonly Widget _texts;
    private readonly Widget _actions;
    private bool? _isWide;

    public CabinetLayout(CabinetPicture cabinet, Widget texts, Widget actions)
    {
        _cabinet = cabinet;
        _texts = texts;
        _actions = actions;
        _grid.Add(cabinet);
        _grid.Add(texts);
        _grid.Add(actions);
        ChildWidgets.Add(_grid);
    }

    protected override Size Measure(Constraints limits)
    {
        var isWide = Screen!.Size.Width > Screen.Size.Height;
        if (isWide != _isWide)
        {
            _isWide = isWide;
            Place(isWide);
        }

        return base.Measure(limits);
    }

    private void Place(bool isWide)
    {
        if (isWide)
        {
            _grid.Columns = [Track.Star(4), Track.Star(3)];
            _grid.Rows = [Track.Star(), Track.Auto];
            _grid.Place(_texts, new Cell(Column: 0, Row: 0));
            _grid.Place(_actions, new Cell(Column: 0, Row: 1));
            _grid.Place(_cabinet, new Cell(Column: 1, Row: 0, RowSpan: 2));
        }
        else
        {
            _grid.Columns = [Track.Star()];
            _grid.Rows = [Track.Star(), Track.Auto, Track.Auto];
            _grid.Place(_cabinet, new Cell(Column: 0, Row: 0));
            _grid.Place(_texts, new Cell(Column: 0, Row: 1));
            _grid.Place(_actions, new Cell(Column: 0, Row: 2));
        }
    }
}
