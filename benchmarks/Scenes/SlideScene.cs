using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>
/// The frozen dashboard and the keypad side by side, moving by 12 pixels a frame and turning round at each end.
/// </summary>
internal sealed class SlideScene : Scene
{
    public const int Step = 12;

    private readonly Widget _left;
    private readonly Widget _right;
    private readonly int _width;

    public SlideScene(bool isLandscape)
    {
        _left = new DashboardScene(isLandscape, isFrozen: true);
        _right = new KeypadScene(isLandscape);
        _width = isLandscape ? 320 : 240;
        Content = new Stack { ClipsChildren = true, Children = { _left, _right } };
        Apply(-1);
    }

    public override void Apply(int n)
    {
        var shift = (int)Bounce(n, Step, _width);
        _left.Translation = new(-shift, 0);
        _right.Translation = new(_width - shift, 0);
    }
}
