using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>The frozen dashboard and the keypad side by side, moving by 12 pixels a frame and turning round at each end.</summary>
internal sealed class SlideScene : Scene
{
    private const int Step = 12;

    private readonly Widget _left = new DashboardScene(isFrozen: true);
    private readonly Widget _right = new KeypadScene();

    public SlideScene()
    {
        Content = new Stack { ClipsChildren = true, Children = { _left, _right } };
        _right.Translation = new(Constraints.Unbounded, 0);
    }

    public override void Apply(int n)
    {
        var width = Screen!.Size.Width;
        var shift = width - (int)Math.Abs(width - ((n + 1L) * Step % (2 * width)));
        (_left.Translation, _right.Translation) = (new(-shift, 0), new(width - shift, 0));
    }
}
