package routes

import "github.com/dtgw/dtgw/wasm/internal/pages/compare"

func init() { makers["compare"] = compare.New }
