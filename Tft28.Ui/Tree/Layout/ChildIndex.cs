using System.Numerics;

namespace Tft28.Ui;

/// <summary>
/// The footprints of many siblings, joined pair by pair into a tree. With it, neither painting a few of them nor
/// changing one walks them all, as long as neighbours in the order are neighbours on the screen, as in a row, a column
/// or a grid.
/// </summary>
internal sealed class ChildIndex(Widget owner)
{
    /// <summary>Walking up to this many is as quick.</summary>
    public const int FewChildren = 24;

    /// <summary>
    /// Node 1 is the root, node n joins 2n and 2n + 1, and the second half are the children themselves.
    /// </summary>
    private (Rect Reach, bool MattersToTouch)[] _nodes = [];
    private bool _isStale = true;

    public (Rect Reach, bool MattersToTouch) Whole => UpToDateNodes()[1];

    private int FirstLeaf => _nodes.Length / 2;

    public void Discard() => _isStale = true;

    public void Update(Widget child)
    {
        if (_isStale)
        {
            return;
        }

        var node = FirstLeaf + child.PaintState.PlaceInIndex;
        var value = (child.Drawn.Reach, child.Drawn.MattersToTouch);
        while (node > 0 && _nodes[node] != value)
        {
            _nodes[node] = value;
            node /= 2;
            value = Joined(node);
        }
    }

    /// <summary>The children from the first that reaches into an area to the last.</summary>
    public ReadOnlySpan<Widget> Near(Rect area)
    {
        UpToDateNodes();
        var first = Outermost(1, area, side: 0);
        if (first < 0)
        {
            return [];
        }

        var last = Outermost(1, area, side: 1);
        return owner.ChildSpan[first..(last + 1)];
    }

    /// <summary>The first (side 0) or the last (side 1) child under a node that reaches into an area, or -1.</summary>
    private int Outermost(int node, Rect area, int side)
    {
        if (!_nodes[node].Reach.Intersects(area))
        {
            return -1;
        }

        if (node >= FirstLeaf)
        {
            return node - FirstLeaf;
        }

        var found = Outermost((2 * node) + side, area, side);
        return found >= 0 ? found : Outermost((2 * node) + 1 - side, area, side);
    }

    private (Rect, bool) Joined(int node)
    {
        var left = _nodes[2 * node];
        var right = _nodes[(2 * node) + 1];
        return (left.Reach.Union(right.Reach), left.MattersToTouch || right.MattersToTouch);
    }

    private (Rect Reach, bool MattersToTouch)[] UpToDateNodes()
    {
        if (_isStale)
        {
            var children = owner.ChildSpan;
            Array.Resize(ref _nodes, 2 * (int)BitOperations.RoundUpToPowerOf2((uint)children.Length));
            Array.Clear(_nodes);
            for (var place = 0; place < children.Length; place++)
            {
                children[place].PaintState.PlaceInIndex = place;
                _nodes[FirstLeaf + place] = (children[place].Drawn.Reach, children[place].Drawn.MattersToTouch);
            }

            for (var node = FirstLeaf - 1; node > 0; node--)
            {
                _nodes[node] = Joined(node);
            }

            _isStale = false;
        }

        return _nodes;
    }
}
