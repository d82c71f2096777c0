package routes

import "github.com/dtgw/dtgw/wasm/internal/pages/reduction"

func init() { makers["reduction"] = reduction.New }
