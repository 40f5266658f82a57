using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Says why a service of the system cannot be used. While it can, the notice takes no room.</summary>
internal sealed class ServiceNotice : Widget
{
    /// <param name="service">The service.</param>
    /// <param name="title">Its usual name, such as NetworkManager.</param>
    public ServiceNotice(ISystemService service, string title)
    {
        var text = new Label { Grow = 1 };
        ChildWidgets.Add(
            new Card
            {
                new Row
                {
                    new Icon(Icons.Warning) { Foreground = Brush.Warning },
                    text,
                },
            }
        );
        IsVisible = service.Problem is not null;
        this.Bind(service, (_, _) => Show(service.Problem));

        void Show(ServiceProblem? problem)
        {
            IsVisible = problem is not null;
            text.Text = problem is null ? "" : ServiceMessages.Describe(this, problem.Value, title);
        }
    }
}
