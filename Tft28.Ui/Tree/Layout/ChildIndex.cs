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

    public (Rect Reach, bool MattersToTouch) Whole => Current()[1];

    private int FirstLeaf => _nodes.Length / 2;

    public void Discard() => _isStale = true;

    public void Update(Widget child)
    {
        if (_isStale)
        {
            return;
        }

        var node = FirstLeaf + child.PlaceInIndex;
        var value = (child.Drawn.Reach, child.Drawn.MattersToTouch);
        for (; node > 0 && _nodes[node] != value; node /= 2)
        {
            _nodes[node] = value;
            value = Joined(node / 2);
        }
    }

    /// <summary>The children from the first that reaches into an area to the last.</summary>
    public ReadOnlySpan<Widget> Near(Rect area)
    {
        Current();
        return Outermost(1, area, side: 0) is >= 0 and var first
            ? owner.ChildSpan[first..(Outermost(1, area, side: 1) + 1)]
            : [];
    }

    private int Outermost(int node, Rect area, int side) =>
        !_nodes[node].Reach.Intersects(area) ? -1
        : node >= FirstLeaf ? node - FirstLeaf
        : Outermost((2 * node) + side, area, side) is >= 0 and var found ? found
        : Outermost((2 * node) + 1 - side, area, side);

    private (Rect, bool) Joined(int node)
    {
        var left = _nodes[2 * node];
        var right = _nodes[(2 * node) + 1];
        return (left.Reach.Union(right.Reach), left.MattersToTouch || right.MattersToTouch);
    }

    private (Rect Reach, bool MattersToTouch)[] Current()
    {
        if (_isStale)
        {
            var children = owner.ChildSpan;
            Array.Resize(ref _nodes, 2 * (int)BitOperations.RoundUpToPowerOf2((uint)children.Length));
            Array.Clear(_nodes);
            for (var place = 0; place < children.Length; place++)
            {
                children[place].PlaceInIndex = place;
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
