using Kiosk;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddKiosk(builder.Configuration);
builder.Services.AddTft28Ui().AddVisitorButtons();
await builder.Build().RunAsync();
